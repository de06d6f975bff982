import { createWriteStream, existsSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { join, resolve, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import pg from "pg";
import type { Config } from "#server/platform/config";
import { giveToFolderOwner } from "#server/platform/data-folder";
import { connect, only } from "#server/platform/database";
import { isDataDiskFull } from "#server/platform/disk-space";
import { OperatorError } from "#server/platform/errors";
import { readIdentity, requireEncryptionKey } from "#server/platform/identity";
import { reachDatabase } from "#server/platform/open-context";
import { findKey, randomToken } from "#server/platform/secrets";
import { writePlainSetting } from "#server/platform/settings";
import { type Header, toLine, type WaitingJob } from "./format.ts";
import { lastBackupAt } from "./last-backup.ts";

/**
 * Writes one consistent snapshot, keys included, while the service runs. It migrates nothing, so
 * a new release can back up an old database, and it needs no room in `DATA_DIR`.
 * Gives the number of rows.
 */
export async function writeBackup(config: Config, path: string): Promise<number> {
  if (!config.DATABASE_URL && !existsSync(join(config.DATA_DIR, "postgres"))) {
    throw new OperatorError(
      `There is no database in ${config.DATA_DIR}. Check DATA_DIR or DATABASE_URL.`,
    );
  }
  await using stack = new AsyncDisposableStack();
  const client = stack.adopt(await connect(await reachDatabase(stack, config)), (open) =>
    open.end(),
  );
  await client.query(
    "begin isolation level repeatable read read only; set local datestyle = 'ISO'",
  );
  const header = await readHeader(client, config);

  let total = 0;
  async function* lines(): AsyncGenerator<string> {
    yield toLine(header);
    for await (const batch of batches(client)) {
      total += batch.rows.length;
      yield toLine(batch);
    }
    yield toLine({ jobs: await waitingJobs(client) });
    yield toLine({ end: true });
  }

  // Written to a draft and renamed, so that a failure never replaces a good backup with half of one.
  const draft = `${path}.${process.pid}.part`;
  stack.defer(() => rm(draft, { force: true }));
  await pipeline(
    lines,
    createGzip({ level: 3 }),
    createWriteStream(draft, { mode: 0o600, flush: true }),
  );
  if (resolve(path).startsWith(config.DATA_DIR + sep)) giveToFolderOwner(draft);
  await rename(draft, path);

  await client.query("commit");
  // The file is whole by now. A database that takes no write, such as a standby, must not fail it.
  if (!(await isDataDiskFull(config))) {
    await writePlainSetting(client, lastBackupAt, new Date(header.createdAt)).catch(() => {});
  }
  return total;
}

async function readHeader(client: pg.Client, config: Config): Promise<Header> {
  const identity = await readIdentity(client);
  if (!identity)
    throw new OperatorError("This database has never been used by Invatna. Check DATABASE_URL.");
  const keys = {
    ENCRYPTION_KEY: requireEncryptionKey(config, identity),
    // A lost session key must not stop a backup: a copy with another only signs everybody out.
    SESSION_SECRET: findKey(config, "SESSION_SECRET") || randomToken(32),
  };
  const { rows } = await client.query<{ migrations: number; now: Date }>(
    "select count(*)::int as migrations, now() from drizzle.__drizzle_migrations",
  );
  const { migrations, now } = only(rows);
  return { format: "invatna-backup", version: 1, createdAt: now.toISOString(), migrations, keys };
}

async function* batches(client: pg.Client): AsyncGenerator<{ table: string; rows: string[] }> {
  const { rows: tables } = await client.query<{ table: string; binary: boolean }>(
    `select table_name as table, bool_or(data_type = 'bytea') as binary
     from information_schema.columns
     where table_schema = 'public' and table_name in (select tablename from pg_tables where schemaname = 'public')
     group by 1 order by 1`,
  );
  for (const { table, binary } of tables) {
    await client.query(
      `declare batch no scroll cursor for select (t.*)::text as row from ${pg.escapeIdentifier(table)} t`,
    );
    for (;;) {
      // One row of a binary table can be a whole video.
      const { rows } = await client.query<{ row: string }>(`fetch ${binary ? 1 : 1000} from batch`);
      if (rows.length === 0) break;
      yield { table, rows: rows.map(({ row }) => row) };
    }
    await client.query("close batch");
  }
}

async function waitingJobs(client: pg.Client): Promise<WaitingJob[]> {
  const { rows } = await client.query<WaitingJob>(
    `select name, coalesce(data, '{}') as data from pgboss.job
     where state in ('created', 'retry', 'active') and policy = 'standard' and not starts_with(name, '__')
     order by created_on`,
  );
  return rows;
}
