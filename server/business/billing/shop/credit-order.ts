import { eq } from "drizzle-orm";
import { createAccount } from "#server/accounts/management/create-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { remaining } from "#server/ledger/quota/balance";
import { changeQuota } from "#server/ledger/quota/change-quota";
import type { Context } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { readSetting } from "#server/platform/settings";
import { UNLIMITED } from "#shared/basics/domain";
import type { OrderLine } from "#shared/business/billing";
import { MAX_PACKAGE, type ShopPackage } from "#shared/routes/billing/shop";
import { accounts } from "#shared/schema/accounts";
import type { Order } from "#shared/schema/billing";
import { buyerPhones } from "./buyer-phones.ts";
import { packages } from "./shop-settings.ts";
import { thankBuyer } from "./thank-buyer.ts";
import { nextCause, updateOrder } from "./update-order.ts";

export function addMessages(first: number, second: number): number {
  return first === UNLIMITED || second === UNLIMITED ? UNLIMITED : first + second;
}

/** Credits a held order, or records why it cannot be. Call it inside `withOrdersLocked`. */
export async function creditOrder(tx: Context, order: Order, actor: Actor | null): Promise<Order> {
  const messages = messagesIn(order.lines, await readSetting(tx, packages));
  if (messages === null) return updateOrder(tx, order, { problem: "unknown_product" });
  if (messages === 0)
    return updateOrder(tx, order, { status: "dismissed", problem: null, messages });

  const [phone, otherReading] = buyerPhones(order);
  if (!phone) return updateOrder(tx, order, { problem: "bad_phone" });
  if (otherReading) return updateOrder(tx, order, { problem: "ambiguous_phone" });

  // The lock keeps cleanup from erasing the account before it is credited.
  const [existing] = await tx.db
    .select()
    .from(accounts)
    .where(eq(accounts.phone, phone))
    .for("no key update");
  if (existing && (existing.role !== "user" || existing.hallId))
    return updateOrder(tx, order, { problem: "not_a_host" });
  const { account, code } = existing
    ? { account: existing, code: undefined }
    : await createAccount(tx, {
        role: "user",
        name: order.name || "داعٍ جديد",
        phone,
      });

  const { before, after } = await changeQuota(tx, {
    accountId: account.id,
    kind: "order",
    cause: nextCause(order),
    to: (balance) => ({ messageQuota: addMessages(remaining(balance), messages), messagesSent: 0 }),
  });
  await thankBuyer(tx, {
    name: account.name,
    phone,
    code,
    messagesLeft: remaining(after),
  });
  await recordAudit(tx, {
    action: "order.credited",
    actor,
    subjectId: account.id,
    detail: { order: order.number, messages },
  });
  return updateOrder(tx, order, {
    status: "credited",
    problem: order.refundsSeen > 0 ? "partial_refund" : null,
    accountId: account.id,
    messages,
    unusedBefore: remaining(before),
    postings: order.postings + 1,
    creditedAt: tx.clock.now(),
  });
}

/** Null for an unknown line or a huge total: crediting part of an order would hide the rest. */
function messagesIn(lines: OrderLine[], known: ShopPackage[]): number | null {
  const sizes = new Map(known.map(({ product, messages }) => [product.toLowerCase(), messages]));
  let total = 0;
  for (const { variationId, sku, productId, quantity } of lines) {
    // A variation may only have inherited its SKU, so its own id is tried first.
    const size = sizes.get(variationId) ?? sizes.get(sku.toLowerCase()) ?? sizes.get(productId);
    if (size === undefined) return null;
    if (quantity > 0)
      total = addMessages(total, size === UNLIMITED ? size : Math.floor(size * quantity));
  }
  return lines.length > 0 && total <= 100 * MAX_PACKAGE ? total : null;
}
