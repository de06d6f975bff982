import { lockBalance } from "#server/ledger/quota/balance";
import { chargeLinks, requireNotSuspended } from "#server/ledger/quota/invitation-charges";
import { requireAllowance } from "#server/messaging/outbox/messages/allowances";
import { setLinkPayment } from "#server/messaging/outbox/messages/link-charges";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import { requireOpen } from "#server/wedding/events/require-open";
import { countOf, MESSAGES } from "#shared/basics/plural";
import type { LinkBill, LinkChoice } from "#shared/routes/links";
import { priceLinks } from "./price-links.ts";

/**
 * Makes these guests' links and passes work for good, or throws 402 and changes none. It takes turns
 * with sends on the event's row and with refunds on the balance, so nobody is charged twice. The host
 * pays. When a co-host acts, it is counted against their allowance too.
 */
export function payForLinks(
  ctx: Context,
  actorId: string,
  eventId: string,
  { maxCost = Infinity, ...choice }: LinkChoice & { maxCost?: number },
): Promise<LinkBill> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEvent(tx, actorId, eventId, { cohosts: true, lock: true });
    const { event, payerId, cohost } = access;
    await lockBalance(tx, payerId);
    const { closed, cost, paid, covered } = await priceLinks(tx, access, choice, { lock: true });
    if (cost > maxCost) {
      const message = `تغيّرت القائمة، فصارت التكلفة ${countOf(cost, MESSAGES)}. لم نخصم شيئًا.`;
      throw conflict("cost_changed", message);
    }
    if (cost > 0) {
      requireOpen(tx, event);
      await requireNotSuspended(tx, payerId);
      if (cohost) await requireAllowance(tx, payerId, cohost, cost);
      const charges = Array.from({ length: cost }, () => ({ allowanceOf: cohost?.id ?? null }));
      await chargeLinks(tx, payerId, charges);
    }
    await setLinkPayment(tx, paid, "paid");
    await setLinkPayment(tx, covered, "covered");
    announce(tx, payerId, "guests", "door");
    if (cohost) announce(tx, actorId, "guests", "events");
    return { closed, cost };
  });
}
