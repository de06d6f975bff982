import { and, eq, gt, isNull, lt, notExists, or, type SQL } from "drizzle-orm";
import { hasUnsettledPurchase } from "#server/accounts/has-unsettled-purchase";
import { deleteAccount } from "#server/accounts/privacy/delete-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { lockHostQueue } from "#server/messaging/outbox/messages/lock-messages";
import { type Context, inTransaction } from "#server/platform/context";
import { forEachDespiteFailures, HOURLY, type Job } from "#server/platform/jobs";
import { DAY, later } from "#shared/basics/dates";
import { accounts } from "#shared/schema/accounts";
import { auditLog } from "#shared/schema/audit";
import { cohosts } from "#shared/schema/cohosts";
import { events } from "#shared/schema/events";
import { ledger } from "#shared/schema/ledger";

/** A sign-in lasts 30 days, so an account with none in twice that has been idle for a month. */
const ABANDONED_AFTER = 60 * DAY;
/** An event with no date may yet get one, so it keeps its account for longer. */
const UNDATED_EVENT_KEPT = 365 * DAY;

/**
 * It signed itself up, never had quota, and has no part in an event that is still to come. One that
 * was suspended stays, or its owner could sign up afresh.
 */
function isAbandoned({ db, clock }: Context): SQL | undefined {
  const now = clock.now();
  const idleSince = later(now, -ABANDONED_AFTER);
  const isComing = or(
    gt(events.endsAt, now),
    and(isNull(events.endsAt), gt(events.createdAt, later(now, -UNDATED_EVENT_KEPT))),
  );
  const comingEvent = and(eq(events.hostId, accounts.id), isNull(events.cancelledAt), isComing);
  const recentAction = and(eq(auditLog.actorId, accounts.id), gt(auditLog.createdAt, idleSince));
  return and(
    lt(accounts.signedUpAt, idleSince),
    isNull(accounts.suspension),
    isNull(accounts.hallId),
    notExists(db.select().from(ledger).where(eq(ledger.accountId, accounts.id))),
    notExists(db.select().from(events).where(comingEvent)),
    notExists(db.select().from(cohosts).where(eq(cohosts.accountId, accounts.id))),
    notExists(db.select().from(auditLog).where(recentAction)),
  );
}

export const eraseAbandonedAccounts: Job = {
  name: "accounts.abandoned",
  schedule: HOURLY,
  async run(ctx) {
    const due = await ctx.db.select({ id: accounts.id }).from(accounts).where(isAbandoned(ctx));
    await forEachDespiteFailures(due, ({ id }) => inTransaction(ctx, (tx) => erase(tx, id)));
  },
};

async function erase(tx: Context, accountId: string): Promise<void> {
  const account = eq(accounts.id, accountId);
  // The lock holds back a new event or a payment until this is decided.
  await lockHostQueue(tx, accountId);
  await tx.db.select({ id: accounts.id }).from(accounts).where(account).for("update");
  if (!(await tx.db.$count(accounts, and(account, isAbandoned(tx))))) return;
  if (await hasUnsettledPurchase(tx, accountId)) return;
  await deleteAccount(tx, accountId);
  await recordAudit(tx, { action: "account.abandoned", actor: null, subjectId: accountId });
}
