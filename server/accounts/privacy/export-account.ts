import { eq, getTableColumns, inArray, or } from "drizzle-orm";
import { sentOrPaidBy } from "#server/messaging/outbox/messages/payer";
import { idsOf, isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { inReportedPieces } from "#server/platform/pieces";
import { getCardFile } from "#shared/routes/cards";
import { requestFor } from "#shared/routes/route";
import { accounts } from "#shared/schema/accounts";
import { invoices } from "#shared/schema/billing";
import { campaigns, followUpPlans, sectionWordings, wordings } from "#shared/schema/campaigns";
import { cards } from "#shared/schema/cards";
import { cohosts } from "#shared/schema/cohosts";
import { scanners, scans } from "#shared/schema/door";
import { events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { hallOffers, halls } from "#shared/schema/halls";
import { apiKeys, webhooks } from "#shared/schema/integrations";
import { ledger } from "#shared/schema/ledger";
import { numbers } from "#shared/schema/numbers";
import { linkRequests } from "#shared/schema/open-link";
import { optOuts, outbox } from "#shared/schema/outbox";
import { inboxReplies, keywordAnswers } from "#shared/schema/replies";
import { sections } from "#shared/schema/sections";
import { purchases } from "#shared/schema/storefront";
import { seatingTables } from "#shared/schema/tables";
import { getAccount } from "../get-account.ts";

function pick<Source, Key extends keyof Source>(source: Source, ...keys: Key[]): Pick<Source, Key> {
  return Object.fromEntries(keys.map((key) => [key, source[key]])) as Pick<Source, Key>;
}

/** The rows of a list that may be too long to hold. They are read only as they are written. */
async function* readLazily<Id>(
  ctx: Context,
  keys: PromiseLike<{ id: Id }[]>,
  read: (ids: Id[]) => PromiseLike<object[]>,
): AsyncGenerator<object> {
  for await (const piece of inReportedPieces(ctx, "exporting", await keys))
    yield* await read(idsOf(piece));
}

/**
 * A host's own data, for `jsonInPieces`. Fields are named one by one, so that no hash, key or pass can
 * slip in.
 */
export async function exportAccount(ctx: Context, hostId: string): Promise<object> {
  const { db } = ctx;
  const own = eq(events.hostId, hostId);
  const eventIds = db.select({ id: events.id }).from(events).where(own);
  // As a co-host: their own guests, and nothing else of the event.
  const invited = eq(guests.inviterId, hostId);
  const invitedIds = db.select({ id: guests.id }).from(guests).where(invited);
  const ownCards = await db
    .select(pick(cards, "eventId", "sectionId", "type", "design", "layout"))
    .from(cards)
    .where(inArray(cards.eventId, eventIds));
  return {
    exportedAt: ctx.clock.now(),
    account: pick(
      await getAccount(ctx, hostId),
      "name",
      "phone",
      "messageQuota",
      "messagesSent",
      "policyVersion",
      "createdAt",
    ),
    numbers: await db
      .select(pick(numbers, "phone", "status", "createdAt"))
      .from(numbers)
      .where(eq(numbers.hostId, hostId)),
    events: await db.select().from(events).where(own).orderBy(events.createdAt),
    sections: await db
      .select({ ...getTableColumns(sections), wording: sectionWordings })
      .from(sections)
      .leftJoin(sectionWordings, eq(sectionWordings.sectionId, sections.id))
      .where(inArray(sections.eventId, eventIds))
      .orderBy(sections.position),
    tables: await db
      .select(pick(seatingTables, "eventId", "sectionId", "name", "size"))
      .from(seatingTables)
      .where(inArray(seatingTables.eventId, eventIds)),
    guests: readLazily(
      ctx,
      db
        .select({ id: guests.id })
        .from(guests)
        .innerJoin(events, eq(events.id, guests.eventId))
        .where(or(own, invited))
        .orderBy(guests.position),
      (ids) =>
        db
          .select({
            ...pick(
              guests,
              "id",
              "eventId",
              "title",
              "name",
              "phone",
              "seats",
              "group",
              "table",
              "note",
            ),
            ...pick(guests, "delivery", "rsvp", "acceptedSeats", "answeredAt", "congratulation"),
            ...pick(guests, "reserve", "reservePlace"),
            ...pick(
              guests,
              "sectionId",
              "language",
              "arrivedSeats",
              "arrivedAt",
              "inviterName",
              "label",
              "sharesPhone",
            ),
          })
          .from(guests)
          .where(isAnyOf(guests.id, ids))
          .orderBy(guests.position),
    ),
    cohosts: await db
      .select(pick(cohosts, "eventId", "name", "phone", "allowance", "seatAllowance", "createdAt"))
      .from(cohosts)
      .where(or(inArray(cohosts.eventId, eventIds), eq(cohosts.accountId, hostId)))
      .orderBy(cohosts.createdAt, cohosts.id),
    messages: readLazily(
      ctx,
      db
        .select({ id: outbox.id })
        .from(outbox)
        .where(sentOrPaidBy(hostId))
        .orderBy(outbox.position),
      (ids) =>
        db
          .select(
            pick(outbox, "eventId", "guestId", "kind", "phone", "text", "status", "via", "leftAt"),
          )
          .from(outbox)
          .where(isAnyOf(outbox.id, ids))
          .orderBy(outbox.position),
    ),
    campaigns: await db
      .select(pick(campaigns, "eventId", "kind", "status", "group", "text", "sendAt", "createdAt"))
      .from(campaigns)
      .where(inArray(campaigns.eventId, eventIds)),
    cards: ownCards.map((card) => ({
      ...card,
      url:
        ctx.config.PUBLIC_URL +
        requestFor(getCardFile, { eventId: card.eventId, sectionId: card.sectionId ?? undefined })
          .url,
    })),
    wordings: await db.select().from(wordings).where(inArray(wordings.eventId, eventIds)),
    followUps: await db
      .select()
      .from(followUpPlans)
      .where(inArray(followUpPlans.eventId, eventIds)),
    keywordAnswers: await db
      .select(pick(keywordAnswers, "eventId", "keyword", "answer"))
      .from(keywordAnswers)
      .where(inArray(keywordAnswers.eventId, eventIds)),
    unsettledReplies: await db
      .select(pick(inboxReplies, "guestId", "text", "receivedAt"))
      .from(inboxReplies)
      .where(
        or(inArray(inboxReplies.eventId, eventIds), inArray(inboxReplies.guestId, invitedIds)),
      ),
    linkRequests: await db
      .select(pick(linkRequests, "eventId", "phone", "whatsappName", "status", "askedAt"))
      .from(linkRequests)
      .where(inArray(linkRequests.eventId, eventIds)),
    doors: await db
      .select({ ...pick(scanners, "eventId", "sectionId", "groups"), name: accounts.name })
      .from(scanners)
      .innerJoin(accounts, eq(accounts.id, scanners.id))
      .where(inArray(scanners.eventId, eventIds)),
    scans: await db
      .select(pick(scans, "guestId", "walkInName", "door", "result", "seats", "note", "scannedAt"))
      .from(scans)
      .where(or(inArray(scans.eventId, eventIds), inArray(scans.guestId, invitedIds))),
    optOuts: await db
      .select(pick(optOuts, "phone", "createdAt"))
      .from(optOuts)
      .where(eq(optOuts.hostId, hostId)),
    apiKeys: await db
      .select(pick(apiKeys, "name", "access", "lastUsedAt", "createdAt"))
      .from(apiKeys)
      .where(eq(apiKeys.accountId, hostId)),
    webhooks: await db
      .select(pick(webhooks, "url", "types", "createdAt"))
      .from(webhooks)
      .where(eq(webhooks.hostId, hostId)),
    purchases: await db
      .select({
        ...pick(purchases, "name", "messages", "refundedAt"),
        ...pick(invoices, "gatewayId", "amount", "currency", "status", "paidAt", "createdAt"),
      })
      .from(purchases)
      .innerJoin(invoices, eq(invoices.id, purchases.id))
      .where(eq(purchases.accountId, hostId))
      .orderBy(invoices.createdAt, invoices.id),
    hallOffers: await db
      .select({ venue: halls.venue, ...pick(hallOffers, "messages", "status", "createdAt") })
      .from(hallOffers)
      .innerJoin(halls, eq(halls.id, hallOffers.hallId))
      .innerJoin(accounts, eq(accounts.phone, hallOffers.phone))
      .where(eq(accounts.id, hostId))
      .orderBy(hallOffers.createdAt, hallOffers.id),
    ledger: readLazily(
      ctx,
      db
        .select({ id: ledger.id })
        .from(ledger)
        .where(eq(ledger.accountId, hostId))
        .orderBy(ledger.id),
      (ids) =>
        db
          .select(pick(ledger, "kind", "quotaDelta", "sentDelta", "createdAt"))
          .from(ledger)
          .where(inArray(ledger.id, ids))
          .orderBy(ledger.id),
    ),
  };
}
