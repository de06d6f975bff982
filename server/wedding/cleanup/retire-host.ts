import { and, eq, isNull } from "drizzle-orm";
import { hasUnsettledPurchase } from "#server/accounts/has-unsettled-purchase";
import { deleteAccount } from "#server/accounts/privacy/delete-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { remaining } from "#server/ledger/quota/balance";
import { unlinkHostNumbers } from "#server/messaging/numbers/linking/unlink-number";
import type { Context } from "#server/platform/context";
import { accessibleTo } from "#server/wedding/events/access-event";
import { type Account, accounts } from "#shared/schema/accounts";
import { cohosts } from "#shared/schema/cohosts";
import { events } from "#shared/schema/events";

/** Whether nothing but their events keeps a host's account. */
export function isSpent(host: Account): boolean {
  return host.role === "user" && remaining(host) === 0;
}

/** Logs out the numbers of a host with no event left, their own or as a co-host, and erases one who has no quota either. */
export async function retireHost(tx: Context, hostId: string): Promise<void> {
  // The lock holds back a new event or a new order until this is decided.
  const [host] = await tx.db.select().from(accounts).where(eq(accounts.id, hostId)).for("update");
  if (!host || (await tx.db.$count(events, accessibleTo(hostId)))) return;

  await unlinkHostNumbers(tx, hostId);
  if (!isSpent(host) || (await hasUnsettledPurchase(tx, hostId))) return;
  await deleteAccount(tx, hostId);
  await recordAudit(tx, { action: "account.erased", actor: null, subjectId: hostId });
}

/** The accounts that exist only to co-host: no hall's, not signed up, and never given any quota. */
export async function findCohostOnlyAccounts(ctx: Context, eventId: string): Promise<string[]> {
  const rows = await ctx.db
    .select({ id: accounts.id })
    .from(cohosts)
    .innerJoin(accounts, eq(accounts.id, cohosts.accountId))
    .where(
      and(
        eq(cohosts.eventId, eventId),
        eq(accounts.messageQuota, 0),
        isNull(accounts.hallId),
        isNull(accounts.signedUpAt),
      ),
    );
  return rows.map(({ id }) => id);
}
