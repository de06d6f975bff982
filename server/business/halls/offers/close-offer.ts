import { and, eq, lt, lte, ne, type SQL } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { cancelSystemNotices } from "#server/messaging/outbox/messages/cancel-messages";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, found } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { forEachDespiteFailures, HOURLY, type Job } from "#server/platform/jobs";
import { announce } from "#server/platform/live";
import { DAY, later } from "#shared/basics/dates";
import { UNLIMITED } from "#shared/basics/domain";
import type { OfferStatus } from "#shared/business/hall-offers";
import { type HallOffer, hallOffers } from "#shared/schema/halls";
import { offeredTo } from "./find-offers.ts";
import { noticeKeyPrefix } from "./make-offer.ts";

/** An offer holds a phone, so it is erased this long after its last day. */
const DAYS_KEPT = 30;

async function lockOffer(tx: Context, offerId: string, scope?: SQL): Promise<HallOffer> {
  return found(
    await tx.db
      .select()
      .from(hallOffers)
      .where(and(eq(hallOffers.id, offerId), scope))
      .for("update"),
    "لم نجد هذا العرض.",
  );
}

/** Accepted messages are the host's own. The account does not become the hall's client. */
export function answerOffer(
  ctx: Context,
  host: Actor,
  offerId: string,
  accept: boolean,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const offer = await lockOffer(tx, offerId, offeredTo(host.id));
    const answer = accept ? "accepted" : "declined";
    if (offer.status === answer) return;
    if (offer.status !== "waiting" || offer.expiresAt <= tx.clock.now())
      throw conflict("offer_closed", "انتهى هذا العرض أو سُحب. اطلب من القاعة عرضًا جديدًا.");
    await closeOffer(tx, offer, answer);
    if (!accept) return;

    await changeQuota(tx, {
      accountId: host.id,
      kind: "transfer",
      cause: `offer:${offer.id}:customer`,
      to({ messageQuota }) {
        if (messageQuota === UNLIMITED)
          throw conflict("quota_unlimited", "رصيدك مفتوح، فلا تحتاج إلى هذه الرسائل.");
        return { messageQuota: messageQuota + offer.messages };
      },
    });
    await recordAudit(tx, {
      action: "offer.accepted",
      actor: host,
      subjectId: offer.hallId,
      detail: { messages: offer.messages },
    });
  });
}

export function withdrawOffer(ctx: Context, hallId: string, offerId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const offer = await lockOffer(tx, offerId, eq(hallOffers.hallId, hallId));
    if (offer.status === "accepted")
      throw conflict("offer_accepted", "قُبل هذا العرض، وصارت رسائله لصاحبه.");
    if (offer.status === "waiting") await closeOffer(tx, offer, "withdrawn");
  });
}

/** Unless it was accepted, its messages go back to the pool. */
async function closeOffer(tx: Context, offer: HallOffer, status: OfferStatus): Promise<void> {
  await tx.db.update(hallOffers).set({ status }).where(eq(hallOffers.id, offer.id));
  await cancelSystemNotices(tx, noticeKeyPrefix(tx, offer));
  announce(tx, offer.hallId, "account");
  if (status === "accepted") return;
  await changeQuota(tx, {
    accountId: offer.hallId,
    kind: "transfer",
    cause: `offer:${offer.id}:returned`,
    to: ({ messagesSent }) => ({ messagesSent: Math.max(0, messagesSent - offer.messages) }),
  });
}

export const expireOffers: Job = {
  name: "halls.offers",
  schedule: HOURLY,
  async run(ctx) {
    const now = ctx.clock.now();
    const old = lt(hallOffers.expiresAt, later(now, -DAYS_KEPT * DAY));
    await ctx.db.delete(hallOffers).where(and(ne(hallOffers.status, "waiting"), old));
    const due = await ctx.db
      .select({ id: hallOffers.id })
      .from(hallOffers)
      .where(and(eq(hallOffers.status, "waiting"), lte(hallOffers.expiresAt, now)));
    await forEachDespiteFailures(due, ({ id }) =>
      inTransaction(ctx, async (tx) => {
        const offer = await lockOffer(tx, id);
        if (offer.status === "waiting") await closeOffer(tx, offer, "expired");
      }),
    );
  },
};
