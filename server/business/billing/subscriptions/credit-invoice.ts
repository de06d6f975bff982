import { and, eq } from "drizzle-orm";
import { setSubscriptionEnd } from "#server/business/halls/update-hall";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { found } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { readSetting } from "#server/platform/settings";
import { type Invoice, invoices, subscriptionCancellations } from "#shared/schema/billing";
import { halls } from "#shared/schema/halls";
import { gatewaySetting, priceOf } from "../gateway/gateway-settings.ts";
import { markInvoicePaid } from "../gateway/invoices.ts";
import { addMonth } from "./add-month.ts";
import { cancelExpiryNotices } from "./watch-subscriptions.ts";

/** Adds one month for a hall's invoice, once. `admin` is who confirmed it when no gateway did. */
export function creditInvoice(
  ctx: Context,
  hallId: string,
  invoiceId: string,
  admin: Actor | null,
): Promise<Invoice> {
  return inTransaction(ctx, async (tx) => {
    const hall = found(
      await tx.db.select().from(halls).where(eq(halls.id, hallId)).for("update"),
      "لم نجد هذه القاعة.",
    );
    const own = and(eq(invoices.id, invoiceId), eq(invoices.hallId, hallId));
    const invoice = found(await tx.db.select().from(invoices).where(own), "لم نجد هذه الفاتورة.");
    if (invoice.status === "paid") return invoice;

    const now = tx.clock.now();
    const paidUntil = addMonth(
      new Date(Math.max(hall.subscriptionEndsAt.getTime(), now.getTime())),
    );
    await setSubscriptionEnd(tx, hallId, paidUntil);
    await tx.db
      .delete(subscriptionCancellations)
      .where(eq(subscriptionCancellations.hallId, hallId));

    await cancelExpiryNotices(tx, hallId);

    const { amount, currency } = invoice;
    await recordAudit(tx, {
      action: "subscription.paid",
      actor: admin,
      subjectId: hallId,
      detail: { invoiceId, amount, currency },
    });
    announce(tx, hallId, "account");
    announce(tx, null, "account");
    return markInvoicePaid(tx, invoiceId, { paidUntil, confirmedByAdmin: !!admin });
  });
}

/** For a payment outside the gateway. The caller names the invoice, so a repeat adds nothing. */
export function confirmPayment(
  ctx: Context,
  admin: Actor,
  hallId: string,
  invoiceId: string,
): Promise<Invoice> {
  return inTransaction(ctx, async (tx) => {
    const price = priceOf(await readSetting(tx, gatewaySetting));
    await tx.db
      .insert(invoices)
      .values({ id: invoiceId, hallId, ...price, status: "open", createdAt: tx.clock.now() })
      .onConflictDoNothing();
    return creditInvoice(tx, hallId, invoiceId, admin);
  });
}
