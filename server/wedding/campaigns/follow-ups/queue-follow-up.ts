import { and, eq, type SQL, sql } from "drizzle-orm";
import { MESSAGES_OF_GUEST } from "#server/messaging/outbox/messages/addressees";
import { queueForEach } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import type { EventAccess } from "#server/wedding/events/access-event";
import { GUEST_OPTED_OUT } from "#server/wedding/guests/opted-out";
import type { FollowUpKind } from "#shared/message/wording";
import { campaigns } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { type AnnouncedDetail, AUTOMATIC_CHANGE_NOTICES } from "#shared/wedding/event-changes";
import { drafterFor, type Recipient, recipient } from "../compose/draft-messages.ts";
import { audienceOf, MAY_HAVE_ARRIVED } from "../compose/follow-up-rules.ts";
import { groupByPhone } from "../compose/group-by-phone.ts";
import { joinWaiting } from "../queue/join-waiting.ts";

export interface FollowUp {
  kind: FollowUpKind;
  round: string;
  /** Narrows the usual audience. It may refer to `guests`, and to `outbox` as their invitation. */
  only?: SQL;
  text?: string;
  group?: string;
  /** What a change notice says has changed. */
  changed?: AnnouncedDetail[];
  /** Everyone gets it by hand, however they were invited. */
  byHand?: boolean;
}

/** Moving a guest to and fro is no way to write to them without end. */
const HAD_ALL_NOTICES = sql`(select count(*) from ${MESSAGES_OF_GUEST} notice
  where notice.kind = 'change' and not notice.by_hand
    and notice.status in ${MAY_HAVE_ARRIVED}) >= ${AUTOMATIC_CHANGE_NOTICES}`;

/** The guests in this round's audience who have no message of it yet, one for each phone. */
export async function findOwed(
  ctx: Context,
  { event, visibleGuests }: EventAccess,
  { kind, round, only: narrowed, byHand = false }: FollowUp,
): Promise<(Recipient & { byHand: boolean })[]> {
  const served = sql`exists (
    select from ${MESSAGES_OF_GUEST} earlier
    where earlier.status <> 'cancelled'
      and (select round from campaigns where campaigns.id = earlier.campaign_id) = ${round})`;
  const theirsByHand =
    kind === "change" ? sql`(${outbox.byHand} or ${HAD_ALL_NOTICES})` : outbox.byHand;
  const owed = await ctx.db
    .select({ ...recipient, byHand: sql<boolean>`${byHand ? sql`true` : theirsByHand}` })
    .from(guests)
    .innerJoin(outbox, eq(outbox.id, guests.invitationId))
    .where(
      and(
        visibleGuests,
        audienceOf(kind, event),
        narrowed,
        sql`not ${served} and not ${GUEST_OPTED_OUT}`,
      ),
    )
    .orderBy(guests.position);
  return groupByPhone(owed);
}

/**
 * Queues a follow-up, and gives how many. A guest who was invited by hand gets it by hand.
 * The caller must lock the event, so that calling twice queues nothing twice. A round that the host
 * has cancelled stays so until `reopenRound`.
 */
export async function queueFollowUp(
  tx: Context,
  access: EventAccess,
  followUp: FollowUp,
): Promise<number> {
  const { event, payerId } = access;
  const owed = await findOwed(tx, access, followUp);
  if (owed.length === 0) return 0;

  const { kind, round, text, group, changed } = followUp;
  const createdAt = tx.clock.now();
  const campaign = only(
    await tx.db
      .insert(campaigns)
      .values({ eventId: event.id, kind, round, text, group, changed, status: "active", createdAt })
      .onConflictDoUpdate({ target: [campaigns.eventId, campaigns.round], set: { round } })
      .returning(),
  );
  if (campaign.status === "cancelled") return 0;
  const draft = await drafterFor(tx, event);
  const joined = await joinWaiting(tx, event, campaign, owed);
  const alone = owed.filter((guest) => !joined.has(guest));
  const queued = await queueForEach(tx, payerId, alone, (guest) =>
    draft(campaign, guest, guest.byHand),
  );
  return queued.length;
}

/** The host has asked again for a round that they once cancelled. */
export async function reopenRound(tx: Context, event: Event, round: string): Promise<void> {
  await tx.db
    .update(campaigns)
    .set({ status: "active" })
    .where(
      and(
        eq(campaigns.eventId, event.id),
        eq(campaigns.round, round),
        eq(campaigns.status, "cancelled"),
      ),
    );
}
