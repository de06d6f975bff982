import { sql } from "drizzle-orm";
import type { Context } from "./context.ts";

/**
 * Makes transactions that count against one account's limit take turns, so that two cannot both
 * take the last place. Call it before counting.
 */
export async function lockLimit(tx: Context, limit: string, accountId: string): Promise<void> {
  await tx.db.execute(
    sql`select pg_advisory_xact_lock(hashtext(${limit}), hashtext(${accountId}))`,
  );
}
