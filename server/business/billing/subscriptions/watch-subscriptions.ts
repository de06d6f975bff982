import { eq, lte, or } from "drizzle-orm";
import { saveAccount } from "#server/accounts/lock-account";
import { notifyAdmins } from "#server/accounts/notify-admins";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { cancelSystemNotices } from "#server/messaging/outbox/messages/cancel-messages";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { type Context, inTransaction } from "#server/platform/context";
import { forEachDespiteFailures, HOURLY, type Job } from "#server/platform/jobs";
import { DAY, formatDate, later } from "#shared/basics/dates";
import { SUBSCRIPTION_DAYS } from "#shared/business/billing";
import { accounts } from "#shared/schema/accounts";
import { halls } from "#shared/schema/halls";

export const watchSubscriptions: Job = {
  name: "subscriptions.expiry",
  schedule: HOURLY,
  async run(ctx) {
    const horizon = later(ctx.clock.now(), -SUBSCRIPTION_DAYS.tellAdmin * DAY);
    const due = await ctx.db
      .select({ id: halls.id })
      .from(halls)
      .innerJoin(accounts, eq(accounts.id, halls.id))
      .where(or(lte(halls.subscriptionEndsAt, horizon), eq(accounts.suspension, "unpaid")));
    await forEachDespiteFailures(due, ({ id }) => inTransaction(ctx, (tx) => checkExpiry(tx, id)));
  },
};

const noticeKeyPrefix = (hallId: string): string => `expiry:${hallId}:`;

/** Withdraws the notices about a hall's expiry that are still waiting, once it has paid. */
export async function cancelExpiryNotices(ctx: Context, hallId: string): Promise<void> {
  await cancelSystemNotices(ctx, noticeKeyPrefix(hallId));
}

/** Each notice's key holds the expiry that it is about, so a renewed hall starts afresh. */
async function checkExpiry(tx: Context, hallId: string): Promise<void> {
  // The lock keeps a payment from being credited in the middle of this check.
  const [hall] = await tx.db.select().from(halls).where(eq(halls.id, hallId)).for("update");
  const [account] = await tx.db
    .select()
    .from(accounts)
    .where(eq(accounts.id, hallId))
    .for("no key update");
  if (!hall || !account) return;

  const { venue, subscriptionEndsAt: endsAt } = hall;
  const now = tx.clock.now();
  const dateOfStep = (step: keyof typeof SUBSCRIPTION_DAYS): Date =>
    later(endsAt, SUBSCRIPTION_DAYS[step] * DAY);
  const key = (step: string): string => `${noticeKeyPrefix(hallId)}${endsAt.getTime()}:${step}`;
  const tellHall = async (step: string, text: string, expiresAt: Date): Promise<void> => {
    if (!account.phone) return;
    const link = `${tx.config.PUBLIC_URL}/hall/billing`;
    await queueMessages(tx, null, [
      {
        kind: "notice",
        phone: account.phone,
        text: `${text}\n${link}`,
        onceKey: key(step),
        expiresAt,
      },
    ]);
  };
  const setSuspension = async (suspension: "unpaid" | null): Promise<void> => {
    await saveAccount(tx, account, { suspension });
    await recordAudit(tx, {
      action: suspension ? "subscription.suspended" : "subscription.resumed",
      actor: null,
      subjectId: hallId,
    });
  };

  if (now >= dateOfStep("suspend")) {
    if (account.suspension) return;
    await setSuspension("unpaid");
    await tellHall(
      "suspended",
      `أوقفنا لوحة ${venue} لانتهاء الاشتراك. مناسبات عملائكم مستمرة، وتعود اللوحة فور التجديد:`,
      later(now, 7 * DAY),
    );
    await notifyAdmins(tx, key("admin-suspended"), `أُوقفت ${venue} لعدم تجديد الاشتراك.`);
    return;
  }
  // The admin has moved the expiry by hand.
  if (account.suspension === "unpaid") await setSuspension(null);
  if (now >= dateOfStep("tellAdmin"))
    await notifyAdmins(
      tx,
      key("admin"),
      `آخر يوم في اشتراك ${venue}: ${formatDate(endsAt, "date")}.`,
    );
  if (now >= dateOfStep("warnHall")) {
    await tellHall(
      "warned",
      `انتهى اشتراك ${venue}. جدّدوه قبل ${formatDate(dateOfStep("suspend"), "date")} حتى لا تتوقف اللوحة:`,
      dateOfStep("suspend"),
    );
  }
}
