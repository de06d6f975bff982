import { eq } from "drizzle-orm";
import type pg from "pg";
import type { z } from "zod";
import { settings } from "#shared/schema/platform";
import { batchedSelect } from "./batched/batched.ts";
import type { Context } from "./context.ts";
import { sharedRead } from "./shared-read.ts";

/** A value kept in the database, which the admin can change while the service runs. */
export interface Setting<Value> {
  key: string;
  /** Give new fields defaults, so that what an earlier release stored still parses. */
  schema: z.ZodType<Value>;
  initial: Value;
  /** Stored encrypted. */
  secret?: boolean;
}

const byKey = batchedSelect("setting_by_key", { key: settings.key }, (db, { key }) =>
  db.select({ value: settings.value }).from(settings).where(eq(settings.key, key)),
);

export async function readSetting<Value>(ctx: Context, setting: Setting<Value>): Promise<Value> {
  const [row] = await sharedRead(ctx, (db) => byKey(db, { key: setting.key }));
  if (!row) return setting.initial;
  const { value } = row.value as { value: unknown };
  return setting.schema.parse(
    setting.secret ? JSON.parse(ctx.secrets.open(`setting:${setting.key}`, String(value))) : value,
  );
}

export async function writeSetting<Value>(
  ctx: Context,
  setting: Setting<Value>,
  value: Value,
): Promise<void> {
  const row = toRow(ctx, setting, value);
  await ctx.db.insert(settings).values(row).onConflictDoUpdate({ target: settings.key, set: row });
}

/** For a command that opens no context, since its database may be of an older release. */
export async function writePlainSetting<Value>(
  client: pg.Client,
  { key }: Setting<Value> & { secret?: false },
  value: Value,
): Promise<void> {
  await client.query(
    `insert into settings (key, value) values ($1, $2)
     on conflict (key) do update set value = excluded.value`,
    [key, { value }],
  );
}

/** Stores `value` unless one is stored already, and returns the stored value. */
export async function writeSettingIfAbsent<Value>(
  ctx: Context,
  setting: Setting<Value>,
  value: Value,
): Promise<Value> {
  await ctx.db
    .insert(settings)
    .values(toRow(ctx, setting, value))
    .onConflictDoNothing();
  return readSetting(ctx, setting);
}

// The wrapper lets a null or a string pass through jsonb unchanged.
function toRow<Value>(
  ctx: Context,
  setting: Setting<Value>,
  value: Value,
): typeof settings.$inferInsert {
  const stored = setting.secret
    ? ctx.secrets.seal(`setting:${setting.key}`, JSON.stringify(value))
    : value;
  return { key: setting.key, value: { value: stored } };
}
