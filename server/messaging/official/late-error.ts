import { z } from "zod";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { explainCode } from "./explain-failure.ts";

/** Meta often accepts a message and refuses it later, when no request is left to tell the admin. */
const lateError: Setting<number | null> = {
  key: "cloud-late-error",
  schema: z.number().nullable(),
  initial: null,
};

/** Null clears it. */
export async function recordLateError(ctx: Context, code: number | null): Promise<void> {
  await writeSetting(ctx, lateError, code);
  announce(ctx, null, "numbers");
}

export async function describeLateError(ctx: Context): Promise<string | null> {
  const code = await readSetting(ctx, lateError);
  return code === null ? null : explainCode(code);
}
