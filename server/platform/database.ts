import { drizzle, NodePgDatabase, type NodePgQueryResultHKT } from "drizzle-orm/node-postgres";
import { migrate } from "drizzle-orm/node-postgres/migrator";
import { type PgDatabase, PgDialect } from "drizzle-orm/pg-core";
import pg from "pg";
import { messageOf, OperatorError } from "./errors.ts";
import type { Logger } from "./log.ts";
import { packagePath } from "./package-root.ts";
import { PiecewiseSession } from "./piecewise-session.ts";
import { PipelinedClient } from "./pipelined-client.ts";

/** The pool, or a transaction on it. */
export type Database = PgDatabase<NodePgQueryResultHKT>;

const MIGRATION_LOCK = 4_630_001;
/** The error code of every statement that follows a failed one in a transaction. */
const ALREADY_FAILED = "25P02";

/** By default TCP takes two hours to notice that the other machine has gone. */
export const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 10_000 };

export function openPool(url: string, size: number, log: Logger): pg.Pool {
  const pool = new pg.Pool({
    Client: PipelinedClient,
    connectionString: url,
    max: size,
    // A new connection must fill its caches and prepare its statements again, at about 50 ms.
    idleTimeoutMillis: 60_000,
    connectionTimeoutMillis: 10_000,
    ...KEEP_ALIVE,
    // A process that freezes in a transaction must not keep its row locks.
    idle_in_transaction_session_timeout: 60_000,
    application_name: "invatna",
  });
  // Without both listeners a database restart kills the process: the pool reports errors only of
  // idle connections. A busy connection's error also rejects its query, so it needs no log.
  pool.on("error", (err) => log.warn({ err }, "an idle database connection was lost"));
  pool.on("connect", (client) => client.on("error", () => {}));
  return pool;
}

export function databaseOn(client: pg.Pool | pg.PoolClient): Database {
  const dialect = new PgDialect({ casing: "snake_case" });
  return new NodePgDatabase(dialect, new PiecewiseSession(client, dialect, undefined), undefined);
}

const databases = new WeakMap<pg.PoolClient, Database>();

/** Always the same object for a connection, so that `prepared` finds its statements again. */
export function databaseOf(client: pg.PoolClient): Database {
  const db = databases.get(client) ?? databaseOn(client);
  databases.set(client, db);
  return db;
}

/** Unlike Drizzle's own, this releases a connection that dies on BEGIN and throws the first error. */
export async function transact<Result>(
  pool: pg.Pool,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  try {
    // BEGIN shares a round trip with the first statement.
    const [, result] = await together([client.query("begin"), work(databaseOf(client))]);
    // PostgreSQL answers COMMIT with ROLLBACK, and no error, once any statement has failed.
    const { command } = await client.query("commit");
    if (command !== "COMMIT") throw new Error("a statement failed, so the transaction was undone");
    client.release();
    return result;
  } catch (error) {
    await client.query("rollback").then(
      () => client.release(),
      () => client.release(true),
    );
    throw error;
  }
}

/**
 * `Promise.all` for work in one transaction. It waits for all of it even when a part fails, so that
 * nothing runs on after the rollback, and it throws the error that aborted the transaction.
 */
export async function together<const Parts extends readonly Promise<unknown>[]>(
  parts: Parts,
): Promise<{ -readonly [Index in keyof Parts]: Awaited<Parts[Index]> }> {
  const failures = (await Promise.allSettled(parts)).filter((part) => part.status === "rejected");
  const cause = failures.find(({ reason }) => postgresError(reason)?.code !== ALREADY_FAILED);
  if (cause) throw cause.reason;
  return Promise.all(parts);
}

/**
 * For hot paths: builds a statement once per connection instead of once per call.
 * `build` ends in `.prepare("a_unique_name")` and takes its values through `sql.placeholder`.
 */
export function prepared<Statement>(
  build: (db: Database) => Statement,
): (db: Database) => Statement {
  const statements = new WeakMap<Database, Statement>();
  return (db) => {
    const statement = statements.get(db) ?? build(db);
    statements.set(db, statement);
    return statement;
  };
}

/** Opens a connection outside the pool. Refuses a database that is not UTF-8. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // A lost connection is reported by the current query or the next one.
  client.on("error", () => {});
  await client.connect().catch((error: unknown) => {
    throw new OperatorError(
      `Cannot reach the database (check DATABASE_URL): ${messageOf(error)}.`,
      { cause: error },
    );
  });
  const { rows } = await client.query<{ server_encoding: string }>("show server_encoding");
  if (rows[0]?.server_encoding === "UTF8") return client;
  await client.end();
  throw new OperatorError("The database in DATABASE_URL must be created with ENCODING 'UTF8'.");
}

/** Processes that start together take turns. Ending the connection frees the lock. */
export async function applyMigrations(url: string): Promise<void> {
  const client = await connect(url);
  try {
    await client.query("select pg_advisory_lock($1)", [MIGRATION_LOCK]);
    await migrate(drizzle({ client }), { migrationsFolder: packagePath("migrations") });
  } finally {
    await client.end();
  }
}

export function postgresError(error: unknown): pg.DatabaseError | undefined {
  if (error instanceof pg.DatabaseError) return error;
  return error instanceof Error ? postgresError(error.cause) : undefined;
}

export function violates(error: unknown, constraint: string): boolean {
  return postgresError(error)?.constraint === constraint;
}

/** The row of a statement that always returns exactly one. */
export function only<Row>(rows: Row[]): Row {
  const [row] = rows;
  if (row === undefined) throw new Error("the statement returned no row");
  return row;
}

/** A LIKE pattern that finds `text` anywhere, with its wildcards taken literally. */
export function containing(text: string): string {
  return `%${text.replace(/[\\%_]/g, "\\$&")}%`;
}
