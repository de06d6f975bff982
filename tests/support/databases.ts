import { randomBytes } from "node:crypto";
import pg from "pg";
import { PgBoss } from "pg-boss";
import { applyMigrations, openPool } from "#server/platform/database";
import { createLogger } from "#server/platform/log";

export async function query(url, text, values = []) {
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

function urlOf(cluster, name) {
  return Object.assign(new URL(cluster.url), { pathname: name }).href;
}

export async function createTemplate(cluster) {
  await query(
    cluster.url,
    `create database ${cluster.template} template template0 encoding 'UTF8'`,
  );
  const pool = openPool(urlOf(cluster, cluster.template), 2, createLogger("silent"));
  await applyMigrations(urlOf(cluster, cluster.template));
  const boss = new PgBoss({
    db: { executeSql: (text, values) => pool.query(text, values) },
    supervise: false,
    schedule: false,
  });
  await boss.start();
  await boss.stop();
  await pool.end();
}

/** The URL of a new database: migrated, unless `empty`. */
export async function createDatabase(cluster, { empty = false } = {}) {
  const name = `${cluster.template}_${randomBytes(5).toString("hex")}`;
  await query(
    cluster.url,
    `create database ${name} template ${empty ? "template0" : cluster.template} encoding 'UTF8'
      strategy ${cluster.copyStrategy ?? "wal_log"}`,
  );
  return urlOf(cluster, name);
}

export async function dropDatabases(cluster) {
  const names = await query(
    cluster.url,
    "select datname from pg_database where starts_with(datname, $1)",
    [cluster.template],
  );
  for (const { datname } of names)
    await query(cluster.url, `drop database ${datname} with (force)`);
}
