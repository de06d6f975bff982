import { eq } from "drizzle-orm";
import { liftUnpaidSuspension } from "#server/accounts/management/suspension";
import { updateAccount } from "#server/accounts/management/update-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { dayOf } from "#shared/basics/dates";
import { endOfDay } from "#shared/business/subscription";
import type { HallDetails } from "#shared/routes/admin/halls";
import { halls } from "#shared/schema/halls";
import { getHall } from "./find-halls.ts";

export function updateHall(
  ctx: Context,
  actor: Actor,
  hallId: string,
  { venue, subscriptionEndsOn, ...details }: Partial<HallDetails>,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await updateAccount(tx, actor, { accountId: hallId, roles: ["hall"] }, details);
    const hall = await getHall(tx, hallId);
    if (venue && venue !== hall.venue) {
      await tx.db.update(halls).set({ venue }).where(eq(halls.id, hallId));
      await recordAudit(tx, { action: "venue.changed", actor, subjectId: hallId });
    }
    const from = dayOf(hall.subscriptionEndsAt);
    if (subscriptionEndsOn && subscriptionEndsOn !== from) {
      await setSubscriptionEnd(tx, hallId, endOfDay(subscriptionEndsOn));
      const detail = { from, to: subscriptionEndsOn };
      await recordAudit(tx, { action: "subscription.changed", actor, subjectId: hallId, detail });
    }
    announce(tx, hallId, "account");
  });
}

/** An end in the future also lifts a suspension for non-payment. */
export async function setSubscriptionEnd(tx: Context, hallId: string, endsAt: Date): Promise<void> {
  await tx.db.update(halls).set({ subscriptionEndsAt: endsAt }).where(eq(halls.id, hallId));
  if (endsAt > tx.clock.now()) await liftUnpaidSuspension(tx, hallId);
}

export function setPromoLine(ctx: Context, hall: Actor, promoLine: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await tx.db.update(halls).set({ promoLine }).where(eq(halls.id, hall.id));
    await recordAudit(tx, { action: "promo_line.changed", actor: hall });
  });
}
