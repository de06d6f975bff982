import { hasSystemNumber } from "#server/messaging/numbers/has-system-number";
import type { Context } from "#server/platform/context";
import type { Finding } from "./finding.ts";

export async function checkCodes(ctx: Context): Promise<Finding[]> {
  const topic = "numbers";
  if (await hasSystemNumber(ctx))
    return [{ level: "ok", topic, text: "Sign-in codes can be sent." }];
  const text = "No system number can send sign-in codes. Link one with: invatna connect";
  return [{ level: "fail", topic, text, missing: true }];
}
