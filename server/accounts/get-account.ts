import { eq, getTableColumns, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { found } from "#server/platform/errors";
import { type Account, accounts } from "#shared/schema/accounts";
import { halls } from "#shared/schema/halls";

const selectAccount = prepared((db) =>
  db
    .select({ ...getTableColumns(accounts), lockedVenue: halls.venue })
    .from(accounts)
    .leftJoin(halls, eq(halls.id, accounts.hallId))
    .where(eq(accounts.id, sql.placeholder("accountId")))
    .prepare("account_with_venue"),
);

/** `lockedVenue` is the hall's venue when the account is a hall's client. */
export async function getAccount(
  ctx: Context,
  accountId: string,
): Promise<Account & { lockedVenue: string | null }> {
  return found(await selectAccount(ctx.db).execute({ accountId }));
}
