import { and, eq, inArray, type SQL } from "drizzle-orm";
import { lockHostQueue } from "#server/messaging/outbox/messages/lock-messages";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { found } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import type { Role } from "#shared/basics/domain";
import { type Account, accounts } from "#shared/schema/accounts";

/** The accounts that the caller may act on. Any other answers 404. */
export interface AccountScope {
  roles?: readonly Role[];
  hallId?: string;
}

function inScope(accountId: string, { roles, hallId }: AccountScope = {}): SQL | undefined {
  return and(
    eq(accounts.id, accountId),
    roles && inArray(accounts.role, roles),
    hallId === undefined ? undefined : eq(accounts.hallId, hallId),
  );
}

/** Holds the account's row until the transaction ends. */
export async function lockAccount(
  tx: Context,
  accountId: string,
  scope?: AccountScope,
): Promise<Account> {
  const rows = await tx.db
    .select()
    .from(accounts)
    .where(inScope(accountId, scope))
    .for("no key update");
  return found(rows, "لم نجد هذا الحساب. ربما حُذف.");
}

/** `lockAccount` for a caller that will cancel the account's messages, whose locks come first. */
export async function lockAccountAndQueue(
  tx: Context,
  accountId: string,
  scope: AccountScope,
): Promise<Account> {
  if (await tx.db.$count(accounts, inScope(accountId, scope))) await lockHostQueue(tx, accountId);
  return lockAccount(tx, accountId, scope);
}

/** Changes an account that `lockAccount` gave, and refreshes its open screens. */
export async function saveAccount(
  tx: Context,
  { id }: Account,
  change: Partial<Omit<Account, "id" | "messageQuota" | "messagesSent">>,
): Promise<Account> {
  announce(tx, id, "account");
  return only(await tx.db.update(accounts).set(change).where(eq(accounts.id, id)).returning());
}
