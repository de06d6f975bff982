import { join } from "node:path";
import type pg from "pg";
import { z } from "zod";
import type { Context } from "./context.ts";
import { OperatorError } from "./errors.ts";
import { findKey, KEY_FILES, readKey } from "./secrets.ts";
import { readSetting, type Setting, writeSetting } from "./settings.ts";

/** A hash of the key that signed the present sign-ins. */
const sessionKeyCheck: Setting<string | null> = {
  key: "session-key-check",
  schema: z.string(),
  initial: null,
};

/**
 * Stops the start when `session.key` is lost or is another's, which would sign out every host and
 * scanner. With either key in a setting, `DATA_DIR` need not last, so nothing is refused.
 */
export async function checkSessionKey(ctx: Context): Promise<void> {
  const { config } = ctx;
  const checkOf = (key: string): string => ctx.secrets.hash("session-key-check", key);
  const expected = await readSetting(ctx, sessionKeyCheck);
  if (expected && !config.SESSION_SECRET && !config.ENCRYPTION_KEY) {
    const key = findKey(config, "SESSION_SECRET");
    if (key && checkOf(key) === expected) return;
    const path = join(config.DATA_DIR, KEY_FILES.SESSION_SECRET);
    throw new OperatorError(
      `${path} ${key ? "does not match this database" : "is missing or empty"}. Put the original back, or set SESSION_SECRET to a new secret, which signs everybody out and loses nothing else.`,
    );
  }
  await writeSetting(ctx, sessionKeyCheck, checkOf(readKey(config, "SESSION_SECRET")));
}

/** Lets the next start accept whichever key it finds. */
export async function forgetSessionKey(client: pg.ClientBase): Promise<void> {
  await client.query("delete from settings where key = $1", [sessionKeyCheck.key]);
}
