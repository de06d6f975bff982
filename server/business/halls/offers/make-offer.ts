import { and, eq, gt } from "drizzle-orm";
import { lockAccount } from "#server/accounts/lock-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { AppError, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { DAY, dayOf, formatDate, later } from "#shared/basics/dates";
import { countOf, MESSAGES } from "#shared/basics/plural";
import { OFFER_DAYS } from "#shared/business/hall-offers";
import { accounts } from "#shared/schema/accounts";
import { type HallOffer, hallOffers, halls } from "#shared/schema/halls";
import { mayReceiveOffers } from "./find-offers.ts";

/** Limits notices, so that one hall cannot get the system number banned. */
export const OFFERS_A_DAY = 30;

export function noticeKeyPrefix(ctx: Context, { hallId, phone }: HallOffer): string {
  return `offer:${ctx.secrets.hash("offer notice", `${hallId}:${phone}`)}:`;
}

/**
 * Takes the messages from the pool, or throws 402, and keeps them for the phone's account.
 * Nothing that the hall sees depends on whether there is one.
 */
export function makeOffer(
  ctx: Context,
  hall: Actor,
  { phone, messages }: Pick<HallOffer, "phone" | "messages">,
): Promise<HallOffer> {
  return inTransaction(ctx, async (tx) => {
    await lockAccount(tx, hall.id);
    await requireRoomFor(tx, hall.id, phone);
    const createdAt = tx.clock.now();
    const expiresAt = later(createdAt, OFFER_DAYS * DAY);
    const offer = only(
      await tx.db
        .insert(hallOffers)
        .values({ hallId: hall.id, phone, messages, status: "waiting", createdAt, expiresAt })
        .returning(),
    );
    await changeQuota(tx, {
      accountId: hall.id,
      kind: "transfer",
      cause: `offer:${offer.id}:hall`,
      to: ({ messagesSent }) => ({ messagesSent: messagesSent + messages }),
    });
    await recordAudit(tx, { action: "offer.made", actor: hall, detail: { messages } });
    await tellCustomer(tx, offer);
    return offer;
  });
}

async function requireRoomFor(tx: Context, hallId: string, phone: string): Promise<void> {
  if (await tx.db.$count(accounts, and(eq(accounts.hallId, hallId), eq(accounts.phone, phone))))
    throw invalidField("phone", "own_client", "هذا من عملائك. اشحن رصيده من قائمة العملاء.");
  const own = eq(hallOffers.hallId, hallId);
  const waiting = and(own, eq(hallOffers.phone, phone), eq(hallOffers.status, "waiting"));
  if (await tx.db.$count(hallOffers, waiting))
    throw invalidField("phone", "offer_waiting", "لهذا الرقم عرض ينتظر رده. اسحبه لتقدّم غيره.");
  const today = and(own, gt(hallOffers.createdAt, later(tx.clock.now(), -DAY)));
  if ((await tx.db.$count(hallOffers, today)) >= OFFERS_A_DAY)
    throw new AppError(429, "too_many_offers", "بلغت الحد اليومي للعروض. أكمل غدًا.");
}

/** At most once a day from one hall, however often it withdraws and offers again. */
async function tellCustomer(tx: Context, offer: HallOffer): Promise<void> {
  const { hallId, phone, messages, createdAt, expiresAt } = offer;
  const [customer] = await tx.db
    .select({ id: accounts.id })
    .from(accounts)
    .where(and(eq(accounts.phone, phone), mayReceiveOffers));
  if (!customer) return;
  announce(tx, customer.id, "account");
  const { venue } = only(await tx.db.select().from(halls).where(eq(halls.id, hallId)));
  const text = [
    `هدية لك من ${venue}: ${countOf(messages, MESSAGES)} لدعواتك.`,
    `يمكنك قبولها أو رفضها حتى ${formatDate(expiresAt, "date")}:`,
    `${tx.config.PUBLIC_URL}/dashboard`,
  ].join("\n");
  const onceKey = noticeKeyPrefix(tx, offer) + dayOf(createdAt);
  await queueMessages(tx, null, [{ kind: "notice", phone, text, onceKey, expiresAt }]);
}
