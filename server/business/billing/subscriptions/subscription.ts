import { eq } from "drizzle-orm";
import { notifyAdmins } from "#server/accounts/notify-admins";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { found } from "#server/platform/errors";
import type { Actor, Reply } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { readSetting } from "#server/platform/settings";
import { DAY, formatDate } from "#shared/basics/dates";
import { SUBSCRIPTION_DAYS } from "#shared/business/billing";
import { expiryOf } from "#shared/business/subscription";
import type { getSubscription as route } from "#shared/routes/billing/subscription";
import { accounts } from "#shared/schema/accounts";
import { subscriptionCancellations } from "#shared/schema/billing";
import { halls } from "#shared/schema/halls";
import { gatewaySetting, priceOf } from "../gateway/gateway-settings.ts";

type Subscription = Reply<typeof route> & { venue: string };

export async function getSubscription(ctx: Context, hallId: string): Promise<Subscription> {
  const { hall, suspension, cancelledAt } = found(
    await ctx.db
      .select({
        hall: halls,
        suspension: accounts.suspension,
        cancelledAt: subscriptionCancellations.cancelledAt,
      })
      .from(halls)
      .innerJoin(accounts, eq(accounts.id, halls.id))
      .leftJoin(subscriptionCancellations, eq(subscriptionCancellations.hallId, halls.id))
      .where(eq(halls.id, hallId)),
  );
  const gateway = await readSetting(ctx, gatewaySetting);
  const days = (hall.subscriptionEndsAt.getTime() - ctx.clock.now().getTime()) / DAY;
  return {
    venue: hall.venue,
    endsAt: hall.subscriptionEndsAt,
    ...expiryOf(hall.subscriptionEndsAt, ctx.clock.now()),
    suspended: suspension === "unpaid",
    cancelled: cancelledAt !== null,
    renewalDue: -days >= SUBSCRIPTION_DAYS.offerRenewal,
    price: gateway.token && gateway.amount > 0 ? priceOf(gateway) : null,
  };
}

/** No payment repeats by itself, so there is nothing to stop: this tells the admin, once. */
export function cancelSubscription(ctx: Context, hall: Actor): Promise<Subscription> {
  return inTransaction(ctx, async (tx) => {
    const cancelledAt = tx.clock.now();
    const { rowCount } = await tx.db
      .insert(subscriptionCancellations)
      .values({ hallId: hall.id, cancelledAt })
      .onConflictDoNothing();
    const subscription = await getSubscription(tx, hall.id);
    if (rowCount) {
      const text = `ألغت ${subscription.venue} تجديد اشتراكها، وينتهي في ${formatDate(subscription.endsAt, "date")}.`;
      await notifyAdmins(tx, `subscription-cancelled:${hall.id}:${cancelledAt.getTime()}`, text);
      await recordAudit(tx, { action: "subscription.cancelled", actor: hall, subjectId: hall.id });
      announce(tx, null, "account");
    }
    return subscription;
  });
}
