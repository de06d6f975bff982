import { join } from "node:path";
import type pg from "pg";
import { z } from "zod";
import type { Config } from "./config.ts";
import type { Context } from "./context.ts";
import { OperatorError } from "./errors.ts";
import { createSecrets, findKey, KEY_FILES, readKey, type Secrets } from "./secrets.ts";
import { type Setting, writeSettingIfAbsent } from "./settings.ts";

/** Whether a database is a demo's, and which key encrypts it. Recorded at its first start. */
export interface Identity {
  demo: boolean;
  keyCheck: string;
}

const identity: Setting<Identity | null> = {
  key: "identity",
  schema: z.object({ demo: z.boolean(), keyCheck: z.string() }),
  initial: null,
};

function keyCheckOf(secrets: Secrets): string {
  return secrets.hash("key-check", "");
}

/** Reads it without migrating or changing anything. Null for a database that is not ours. */
export async function readIdentity(client: pg.ClientBase | pg.Pool): Promise<Identity | null> {
  const tables = await client.query(
    "select from pg_tables where schemaname = 'public' and tablename in ('settings', 'outbox')",
  );
  if (tables.rowCount !== 2) return null;
  const { rows } = await client.query(
    "select value -> 'value' as value from settings where key = $1",
    [identity.key],
  );
  return rows[0] ? identity.schema.parse(rows[0].value) : null;
}

/** The encryption key of a database that is in use. Throws when it is lost or is another's. */
export function requireEncryptionKey(config: Config, { keyCheck }: Identity): string {
  const key = findKey(config, "ENCRYPTION_KEY");
  if (key !== undefined && keyCheckOf(createSecrets(key)) === keyCheck) return key;
  const path = join(config.DATA_DIR, KEY_FILES.ENCRYPTION_KEY);
  const fault = key
    ? `The encryption key does not match this database (it was read from ${config.ENCRYPTION_KEY ? "ENCRYPTION_KEY" : path})`
    : `The encryption key is lost: ${path} is missing or empty`;
  throw new OperatorError(
    `${fault}. Set ENCRYPTION_KEY to the original, or put the original file back. Every backup holds the key in its first line: gzip -dc FILE | head -n 1`,
  );
}

function requireSameUse(config: Config, stored: Identity): void {
  if (stored.demo === config.demo) return;
  throw new OperatorError(
    config.demo
      ? "This database is not a demo's. Unset DATABASE_URL, or name an empty database."
      : "This database belongs to a demo, whose sign-ins are public. Name another in DATABASE_URL.",
  );
}

/** A key is generated only for a database that has none yet, so a lost one is never replaced. */
export async function openSecrets(pool: pg.Pool, config: Config): Promise<Secrets> {
  const stored = await readIdentity(pool);
  if (!stored) return createSecrets(readKey(config, "ENCRYPTION_KEY"));
  requireSameUse(config, stored);
  return createSecrets(requireEncryptionKey(config, stored));
}

/** Records the identity at the first start. Of two that start at once, one that differs stops. */
export async function checkIdentity(ctx: Context): Promise<void> {
  const ours = { demo: ctx.config.demo, keyCheck: keyCheckOf(ctx.secrets) };
  const stored = (await writeSettingIfAbsent(ctx, identity, ours)) ?? ours;
  requireSameUse(ctx.config, stored);
  requireEncryptionKey(ctx.config, stored);
}
