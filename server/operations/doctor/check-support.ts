import { supportPhone } from "#server/accounts/support-contact";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import type { Finding } from "./finding.ts";

export async function checkSupport(ctx: Context): Promise<Finding[]> {
  const topic = "support";
  const phone = await readSetting(ctx, supportPhone);
  if (phone) return [{ level: "ok", topic, text: `Hosts who need help write to ${phone}.` }];
  const text = "There is no support number, so hosts have nobody to ask. See /admin/sign-up.";
  return [{ level: "warn", topic, text, missing: true }];
}
