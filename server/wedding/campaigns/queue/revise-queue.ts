import { and, eq, inArray, notExists, or, type SQL, sql } from "drizzle-orm";
import { SHARING } from "#server/messaging/outbox/messages/addressees";
import { cancelMessages } from "#server/messaging/outbox/messages/cancel-messages";
import { wakeSenders } from "#server/messaging/outbox/messages/queue-messages";
import { rewriteMessages } from "#server/messaging/outbox/messages/rewrite-messages";
import { leaveSharedMessages } from "#server/messaging/outbox/messages/share-messages";
import { idsOf, isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { inReportedPieces } from "#server/platform/pieces";
import { inAnyOf, readGuestEvents } from "#server/wedding/events/event-for-guest";
import { type Campaign, campaigns } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { outbox, sharedMessages } from "#shared/schema/outbox";
import { drafterFor, recipient } from "../compose/draft-messages.ts";
import { audienceOf, stillApplies } from "../compose/follow-up-rules.ts";
import { followUpPlanOf } from "../compose/get-wording.ts";
import { withOthers } from "../compose/group-by-phone.ts";

/**
 * A queue can wait for days. This brings an event's queued messages, or those of them that `only`
 * picks, up to date: what no longer applies is withdrawn and the rest is written afresh.
 */
export async function reviseQueue(tx: Context, event: Event, only?: SQL): Promise<void> {
  const queued = and(eq(outbox.eventId, event.id), eq(outbox.status, "queued"));
  const leftIds = await dropObsoleteAddressees(tx, event, and(queued, only));
  // `only` may have picked a message by the very guest who has just left it.
  const waiting = and(
    queued,
    only && leftIds.length > 0 ? or(only, isAnyOf(outbox.id, leftIds)) : only,
  );
  const open = await tx.db
    .select()
    .from(campaigns)
    .where(
      inArray(campaigns.id, tx.db.select({ id: outbox.campaignId }).from(outbox).where(waiting)),
    );
  if (open.length === 0) return;

  const obsolete = await tx.db
    .select({ id: outbox.id })
    .from(outbox)
    .where(and(waiting, await isObsolete(tx, event, open)));
  const obsoleteIds = obsolete.map(({ id }) => id);
  await cancelMessages(tx, obsoleteIds, "withdrawn");
  await rewrite(tx, event, open, waiting);
  const senders = await tx.db.selectDistinct({ id: outbox.hostId }).from(outbox).where(waiting);
  for (const accountId of new Set([event.hostId, ...senders.map(({ id }) => id)])) {
    wakeSenders(tx, accountId);
    announce(tx, accountId, "messages");
  }
}

/** For each campaign, the condition on `guests` of those whom it is still for. */
async function audiencesOf(
  tx: Context,
  event: Event,
  open: Campaign[],
): Promise<[string, SQL | undefined][]> {
  const plan = await followUpPlanOf(tx, event);
  const now = tx.clock.now();
  const guestEvents = await readGuestEvents(tx, event);
  return open.map((campaign) => {
    const applying = guestEvents.filter(
      (each) => campaign.status !== "cancelled" && stillApplies(campaign, each, plan, now),
    );
    return [campaign.id, and(inAnyOf(applying), audienceOf(campaign.kind, event))];
  });
}

async function isObsolete(tx: Context, event: Event, open: Campaign[]): Promise<SQL | undefined> {
  return or(
    ...(await audiencesOf(tx, event, open)).map(([campaignId, audience]) => {
      const addressee = and(eq(guests.id, outbox.guestId), audience);
      const found = tx.db.select({ id: guests.id }).from(guests).where(addressee);
      return and(eq(outbox.campaignId, campaignId), notExists(found));
    }),
  );
}

/** A shared message goes on for those of its guests to whom it still applies. Gives those that changed. */
async function dropObsoleteAddressees(tx: Context, event: Event, waiting?: SQL): Promise<string[]> {
  const sharedIn = tx.db
    .select({ id: sharedMessages.campaignId })
    .from(outbox)
    .innerJoin(sharedMessages, SHARING)
    .where(waiting);
  const open = await tx.db.select().from(campaigns).where(inArray(campaigns.id, sharedIn));
  if (open.length === 0) return [];
  const outside = (await audiencesOf(tx, event, open)).map(([campaignId, audience]) =>
    and(eq(sharedMessages.campaignId, campaignId), sql`(${audience}) is not true`),
  );
  return leaveSharedMessages(tx, waiting, or(...outside));
}

async function rewrite(tx: Context, event: Event, open: Campaign[], waiting?: SQL): Promise<void> {
  const draft = await drafterFor(tx, event);
  const queued = await tx.db.select({ id: outbox.id }).from(outbox).where(waiting);
  for await (const piece of inReportedPieces(tx, "rewriting", queued)) {
    const messages = await tx.db
      .select({
        id: outbox.id,
        campaignId: outbox.campaignId,
        byHand: outbox.byHand,
        guest: recipient,
      })
      .from(outbox)
      .innerJoin(guests, eq(guests.id, outbox.guestId))
      .where(isAnyOf(outbox.id, idsOf(piece)));

    const byCampaign = Map.groupBy(await withOthers(tx, messages), (message) => message.campaignId);
    const fresh = open.flatMap((campaign) =>
      (byCampaign.get(campaign.id) ?? []).map(({ id, guest, byHand }) => ({
        id,
        ...draft(campaign, guest, byHand),
      })),
    );
    await rewriteMessages(tx, fresh);
  }
}
