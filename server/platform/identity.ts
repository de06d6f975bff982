import type pg from "pg";
import { z } from "zod";
import type { Context } from "./context.ts";
import { OperatorError } from "./errors.ts";
import { KEY_FILES, type Secrets } from "./secrets.ts";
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

export function keyCheckOf(secrets: Secrets): string {
  return secrets.hash("key-check", "");
}

/** Reads it without migrating or changing anything. Null for a database that is not ours. */
export async function readIdentity(client: pg.ClientBase): Promise<Identity | null> {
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

/** Stops the start on a wrong key, and keeps the demo and real data apart. */
export async function checkIdentity(ctx: Context): Promise<void> {
  const ours = { demo: ctx.config.demo, keyCheck: keyCheckOf(ctx.secrets) };
  const stored = await writeSettingIfAbsent(ctx, identity, ours);
  if (stored?.demo !== ours.demo) {
    throw new OperatorError(
      ours.demo
        ? "This database is not a demo's. Unset DATABASE_URL, or name an empty database."
        : "This database belongs to a demo, whose sign-ins are public. Name another in DATABASE_URL.",
    );
  }
  if (stored.keyCheck !== ours.keyCheck) {
    throw new OperatorError(
      `The encryption key does not match this database. Set ENCRYPTION_KEY to the original, or put the original ${KEY_FILES.ENCRYPTION_KEY} back in DATA_DIR.`,
    );
  }
}
