import { eq } from "drizzle-orm";
import type { OrderLine } from "../../../shared/billing.ts";
import { UNLIMITED } from "../../../shared/domain.ts";
import { DEFAULT_REGION, isRegion, readPhone } from "../../../shared/phones.ts";
import { MAX_PACKAGE, type ShopPackage } from "../../../shared/routes/shop.ts";
import { accounts } from "../../../shared/schema/accounts.ts";
import type { Order } from "../../../shared/schema/billing.ts";
import { createAccount } from "../../accounts/create-account.ts";
import { recordAudit } from "../../audit/record-audit.ts";
import type { Context } from "../../platform/context.ts";
import type { Actor } from "../../platform/http/binding.ts";
import { readSetting } from "../../platform/settings.ts";
import { remaining } from "../../quota/balance.ts";
import { changeQuota } from "../../quota/change-quota.ts";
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
  if (messages === 0) return updateOrder(tx, order, { status: "dismissed", problem: null });

  const phone = readPhone(order.phone, isRegion(order.country) ? order.country : DEFAULT_REGION);
  if (!phone?.mobile) return updateOrder(tx, order, { problem: "bad_phone" });

  // The lock keeps cleanup from erasing the account before it is credited.
  const [existing] = await tx.db
    .select()
    .from(accounts)
    .where(eq(accounts.phone, phone.e164))
    .for("no key update");
  if (existing && (existing.role !== "user" || existing.hallId))
    return updateOrder(tx, order, { problem: "not_a_host" });
  const { account, code } = existing
    ? { account: existing, code: undefined }
    : await createAccount(tx, {
        role: "user",
        name: order.name || "داعٍ جديد",
        phone: phone.e164,
      });

  const { before, after } = await changeQuota(tx, {
    accountId: account.id,
    kind: "order",
    cause: nextCause(order),
    to: (balance) => ({ messageQuota: addMessages(remaining(balance), messages), messagesSent: 0 }),
  });
  await thankBuyer(tx, {
    name: account.name,
    phone: phone.e164,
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
