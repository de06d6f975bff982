import { renameSync } from "node:fs";
import { join } from "node:path";
import { readMigrationFiles } from "drizzle-orm/migrator";
import pg from "pg";
import type { Config } from "#server/platform/config";
import { connect } from "#server/platform/database";
import { OperatorError } from "#server/platform/errors";
import { readIdentity } from "#server/platform/identity";
import { packagePath } from "#server/platform/package-root";
import { KEY_FILES, readKeyFile, replaceKeyFile } from "#server/platform/secrets";
import { forgetSessionKey } from "#server/platform/session-key";
import type { Header, WaitingJob } from "./format.ts";
import { readBackup } from "./read-backup.ts";

export interface Restored {
  rows: number;
  jobs: WaitingJob[];
  demo: boolean;
  backedUpAt: Date;
}

/**
 * Fills an empty database in one transaction, in the shape that it had when it was backed up, and
 * puts the keys in `DATA_DIR`. The next start migrates it as usual.
 */
export async function restoreBackup(
  config: Config,
  databaseUrl: string,
  path: string,
): Promise<Restored> {
  await using stack = new AsyncDisposableStack();
  const { header, entries } = await readBackup(stack, path);
  if (config.ENCRYPTION_KEY && config.ENCRYPTION_KEY !== header.keys.ENCRYPTION_KEY) {
    throw new OperatorError(
      "ENCRYPTION_KEY is not this backup's key. Unset it: the backup brings its own.",
    );
  }
  const client = stack.adopt(await connect(databaseUrl), (open) => open.end());
  await client.query("begin");
  if ((await client.query("select from pg_tables where schemaname = 'public'")).rowCount) {
    throw new OperatorError(
      "The database is not empty. Restore into a new DATA_DIR, or a new database in DATABASE_URL.",
    );
  }
  await createTables(client, header.migrations);

  const restoreForeignKeys = await dropForeignKeys(client);
  const backedUpAt = new Date(header.createdAt);
  const restored: Restored = { rows: 0, jobs: [], demo: false, backedUpAt };
  for await (const entry of entries) {
    if ("jobs" in entry) restored.jobs = entry.jobs;
    if (!("table" in entry)) continue;
    const table = `public.${pg.escapeIdentifier(entry.table)}`;
    await client.query(
      `insert into ${table} overriding system value select * from unnest($1::${table}[])`,
      [entry.rows],
    );
    restored.rows += entry.rows.length;
  }
  await restoreForeignKeys();
  await advanceSequences(client);

  restored.demo = (await readIdentity(client))?.demo ?? false;
  await forgetSessionKey(client);
  writeKeys(config.DATA_DIR, header.keys);
  await client.query("commit");
  await client.query("analyze");
  return restored;
}

/** Applies the first `count` migrations and records them as Drizzle's migrator does. */
async function createTables(client: pg.Client, count: number): Promise<void> {
  const migrations = readMigrationFiles({ migrationsFolder: packagePath("migrations") });
  if (count > migrations.length)
    throw new OperatorError("This backup was made by a newer release. Upgrade first.");
  await client.query(
    "create schema drizzle; create table drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)",
  );
  for (const { sql, hash, folderMillis } of migrations.slice(0, count)) {
    for (const statement of sql) await client.query(statement);
    await client.query(
      "insert into drizzle.__drizzle_migrations (hash, created_at) values ($1, $2)",
      [hash, folderMillis],
    );
  }
}

/** Lets rows load in any order without a superuser. Adding the keys back checks every row. */
async function dropForeignKeys(client: pg.Client): Promise<() => Promise<void>> {
  const { rows } = await client.query<{ drop: string; add: string }>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
            format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
     from pg_constraint where contype = 'f' and connamespace = 'public'::regnamespace`,
  );
  for (const { drop } of rows) await client.query(drop);
  return async () => {
    for (const { add } of rows) await client.query(add);
  };
}

async function advanceSequences(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ advance: string }>(
    `select format('select setval(%L, max(%I)) from %I', sequence, column_name, table_name) as advance
     from information_schema.columns,
          pg_get_serial_sequence(format('%I.%I', table_schema, table_name), column_name) sequence
     where table_schema = 'public' and sequence is not null`,
  );
  for (const { advance } of rows) await client.query(advance);
}

/** A different key that is already there may be another database's only copy, so it is kept. */
function writeKeys(dataDir: string, keys: Header["keys"]): void {
  for (const name of ["ENCRYPTION_KEY", "SESSION_SECRET"] as const) {
    const path = join(dataDir, KEY_FILES[name]);
    const present = readKeyFile(path);
    if (present && present !== keys[name]) renameSync(path, `${path}.replaced-${Date.now()}`);
    replaceKeyFile(path, keys[name]);
  }
}
