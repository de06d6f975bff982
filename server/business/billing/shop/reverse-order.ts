import { and, eq, ne } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Balance, lockBalance, remaining } from "#server/ledger/quota/balance";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { paidBy } from "#server/messaging/outbox/messages/payer";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { closeLinksToRefund } from "#server/wedding/invitation/links/close-links";
import { UNLIMITED } from "#shared/basics/domain";
import { type Order, orders } from "#shared/schema/billing";
import { outbox } from "#shared/schema/outbox";
import { addMessages } from "./credit-order.ts";
import { nextCause, updateOrder } from "./update-order.ts";

/** Takes back the unused part of a refunded or cancelled order. Call inside `withOrdersLocked`. */
export async function reverseOrder(tx: Context, order: Order, actor: Actor | null): Promise<Order> {
  const { accountId, messages } = order;
  if (order.status !== "credited" || !accountId || messages === null) {
    const problem = order.problem === "still_sending" ? order.problem : null;
    return updateOrder(tx, order, { status: "reversed", problem });
  }

  if (messages !== UNLIMITED) await closeLinksToRefund(tx, accountId, messages);
  const balance = await lockBalance(tx, accountId);
  const unlimited = balance.messageQuota === UNLIMITED;
  const others = await tx.db
    .select()
    .from(orders)
    .where(
      and(eq(orders.accountId, accountId), eq(orders.status, "credited"), ne(orders.id, order.id)),
    );

  let messageQuota = balance.messageQuota;
  let takenBack = 0;
  if (messages === UNLIMITED && unlimited) {
    messageQuota = await quotaWithout(tx, order, others, balance);
    takenBack = UNLIMITED;
  } else if (messages !== UNLIMITED && !unlimited) {
    takenBack = Math.min(messages, remaining(balance));
    messageQuota -= takenBack;
  }
  await changeQuota(tx, {
    accountId,
    kind: "order_refund",
    cause: nextCause(order),
    to: () => ({ messageQuota }),
  });
  await recordAudit(tx, {
    action: "order.reversed",
    actor,
    subjectId: accountId,
    detail: { order: order.number, takenBack },
  });
  const spent =
    messages === UNLIMITED ? messageQuota !== UNLIMITED : takenBack < messages && !unlimited;
  return updateOrder(tx, order, {
    status: "reversed",
    problem: spent && (await hasQueuedInvitations(tx, accountId)) ? "still_sending" : null,
    takenBack,
    postings: order.postings + 1,
  });
}

/** A refund never stops a wedding's queued invitations. The admin is told, and decides. */
async function hasQueuedInvitations(tx: Context, hostId: string): Promise<boolean> {
  const queued = and(paidBy(hostId), eq(outbox.kind, "invitation"), eq(outbox.status, "queued"));
  return (await tx.db.$count(outbox, queued)) > 0;
}

/** The quota without this unlimited order: what the host had before it, and has bought since. */
async function quotaWithout(
  tx: Context,
  order: Order,
  others: Order[],
  { messagesSent }: Balance,
): Promise<number> {
  const unusedBefore = order.unusedBefore ?? 0;
  const otherUnlimited = others.find(({ messages }) => messages === UNLIMITED);
  if (otherUnlimited) {
    // Pass on the earlier balance, in case that order is refunded too.
    if (otherUnlimited.unusedBefore === UNLIMITED)
      await updateOrder(tx, otherUnlimited, { unusedBefore });
    return UNLIMITED;
  }
  const boughtSince = others.filter((other) => other.unusedBefore === UNLIMITED);
  const owned = boughtSince.reduce(
    (sum, { messages }) => addMessages(sum, messages ?? 0),
    unusedBefore,
  );
  return owned === UNLIMITED ? owned : Math.max(owned, messagesSent);
}

/** Gives back exactly what the reversal took, for an order that the shop has marked paid again. */
export async function reinstateOrder(tx: Context, order: Order, actor: Actor): Promise<Order> {
  const { accountId, takenBack } = order;
  if (!accountId)
    throw conflict(
      "account_gone",
      "حساب صاحب هذا الطلب لم يعد موجودًا. أنشئ له حسابًا من صفحة العملاء.",
    );
  const messages = takenBack ?? 0;
  await changeQuota(tx, {
    accountId,
    kind: "order",
    cause: nextCause(order),
    to: ({ messageQuota }) => ({ messageQuota: addMessages(messageQuota, messages) }),
  });
  await recordAudit(tx, {
    action: "order.credited",
    actor,
    subjectId: accountId,
    detail: { order: order.number, messages },
  });
  return updateOrder(tx, order, {
    status: "credited",
    problem: null,
    takenBack: null,
    postings: order.postings + 1,
  });
}
