import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import type { Finding } from "./finding.ts";

const OLDEST_VERSION = 15;

/** Opening `ctx` has already shown that the database is reachable, migrated and matches the key. */
export async function checkDatabase(ctx: Context): Promise<Finding[]> {
  const { rows } = await ctx.pool.query<{ version: number; durable: boolean }>(
    `select current_setting('server_version_num')::int / 10000 as version,
       current_setting('fsync') = 'on' and current_setting('synchronous_commit') <> 'off' as durable`,
  );
  const { version, durable } = only(rows);
  const topic = "database";
  const findings: Finding[] = [
    version >= OLDEST_VERSION
      ? { level: "ok", topic, text: `PostgreSQL ${version} is migrated and matches the key.` }
      : { level: "fail", topic, text: `PostgreSQL ${version} is older than ${OLDEST_VERSION}.` },
  ];
  if (!durable) {
    const text = "fsync or synchronous_commit is off, so a crash can make a message leave twice.";
    findings.push({ level: "fail", topic, text });
  }
  return findings;
}
