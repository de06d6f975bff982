import { sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { postgresError } from "#server/platform/database";
import { messageOf } from "#server/platform/errors";

/** PostgreSQL's error classes: a value that it cannot take, and a broken constraint or size limit. */
const DATA_EXCEPTION = /^22/;
const REFUSED_ROW = /^(?:23|54)/;

/** The driver gives a failed or lost connection no code of its own, only these words. */
const CONNECTION_ERROR = /conn|timeout|timed out/i;

/** PostgreSQL will refuse this value however often it is offered. */
export function isBadData(error: unknown): boolean {
  return DATA_EXCEPTION.test(postgresError(error)?.code ?? "");
}

function isNetworkError(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return "syscall" in error || isNetworkError(error.cause);
}

function looksLikeOutage(error: unknown): boolean {
  const code = postgresError(error)?.code;
  if (code) return !REFUSED_ROW.test(code);
  return isNetworkError(error) || CONNECTION_ERROR.test(messageOf(error));
}

/** Taking a transaction id needs a commit, which a full or read-only database cannot give. */
function acceptsWrites(ctx: Context): Promise<boolean> {
  return ctx.db
    .execute(
      sql`select pg_current_xact_id() where not current_setting('transaction_read_only')::bool`,
    )
    .then(
      ({ rowCount }) => rowCount === 1,
      () => false,
    );
}

/** True when the error is not of a kind that an outage gives, and the database is working now. */
export async function isCausedByMessage(ctx: Context, error: unknown): Promise<boolean> {
  return !looksLikeOutage(error) && (await acceptsWrites(ctx));
}
