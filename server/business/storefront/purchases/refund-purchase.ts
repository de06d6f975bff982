import { eq } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { remaining } from "#server/ledger/quota/balance";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { closeLinksToRefund } from "#server/wedding/invitation/links/close-links";
import { UNLIMITED } from "#shared/basics/domain";
import { purchases } from "#shared/schema/storefront";
import { type FoundPurchase, getPurchase, lockPurchase } from "./find-purchases.ts";

/** Records a refund that the admin made at the gateway. It moves no money, and stops no message. */
export function refundPurchase(
  ctx: Context,
  admin: Actor,
  invoiceId: string,
): Promise<FoundPurchase> {
  return inTransaction(ctx, async (tx) => {
    const purchase = await lockPurchase(tx, invoiceId);
    const { status, accountId, amount, currency } = purchase;
    if (status === "refunded") return purchase;
    if (status !== "paid" && status !== "held")
      throw conflict("purchase_unpaid", "لم تُدفع هذه الفاتورة، فلا شيء يُسترجع.");

    const takenBack = status === "paid" ? await takeBack(tx, purchase) : 0;
    await tx.db
      .update(purchases)
      .set({ refundedAt: tx.clock.now(), takenBack })
      .where(eq(purchases.id, invoiceId));
    await recordAudit(tx, {
      action: "purchase.refunded",
      actor: admin,
      subjectId: accountId ?? undefined,
      detail: { invoiceId, takenBack, amount, currency },
    });
    announce(tx, accountId, "account");
    announce(tx, null, "account");
    return getPurchase(tx, invoiceId);
  });
}

/** Takes the package's messages, or what is left and what closed links return if that is less. */
async function takeBack(tx: Context, { id, accountId, messages }: FoundPurchase): Promise<number> {
  if (!accountId) return 0;
  await closeLinksToRefund(tx, accountId, messages);
  const { before, after } = await changeQuota(tx, {
    accountId,
    kind: "purchase_refund",
    cause: `purchase-refund:${id}`,
    to: (balance) =>
      balance.messageQuota === UNLIMITED
        ? {}
        : { messageQuota: balance.messageQuota - Math.min(messages, remaining(balance)) },
  });
  return before.messageQuota - after.messageQuota;
}
