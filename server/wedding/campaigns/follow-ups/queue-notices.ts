import { and, eq, sql } from "drizzle-orm";
import { ADDRESSEE, isForAnyOf, SHARING } from "#server/messaging/outbox/messages/addressees";
import { cancelForEvent, cancelForGuests } from "#server/messaging/outbox/messages/cancel-messages";
import { leaveSharedMessages } from "#server/messaging/outbox/messages/share-messages";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { ownerAccess } from "#server/wedding/events/access-event";
import {
  inSection,
  notInFinishedSection,
  readGuestEvent,
} from "#server/wedding/events/event-for-guest";
import { eventInSection, type GuestEvent } from "#server/wedding/events/guest-event";
import type { Change } from "#server/wedding/events/plan-edit";
import type { GuestMove } from "#server/wedding/guests/signals";
import { campaigns } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { outbox, sharedMessages } from "#shared/schema/outbox";
import { roundOf } from "../compose/follow-up-rules.ts";
import { reviseQueue } from "../queue/revise-queue.ts";
import { allChanges, changeNoticeFor, findOutdated, moveNoticeFor } from "./change-notice.ts";
import { queueFollowUp } from "./queue-follow-up.ts";

const WAITING_NOTICE = and(eq(outbox.kind, "change"), eq(outbox.status, "queued"));

/** Rewrites the queue, and sends a change notice to guests who were told another time or place. */
export async function onEventChanged(
  tx: Context,
  event: Event,
  forGuests: Change<GuestEvent>[],
): Promise<void> {
  for (const { before, after } of forGuests) {
    if (after.revision !== before.revision) await reviseWaitingNotices(tx, after);
  }
  await reviseQueue(tx, event);
  for (const { before, after } of forGuests) {
    const notice = await changeNoticeFor(tx, before, after);
    if (notice) await queueFollowUp(tx, ownerAccess(event), notice);
  }
}

/** A notice that waited for one of them is replaced even without `notify`, since it was promised. */
export async function onGuestsMoved(
  tx: Context,
  { event, sectionId, guestIds, notify }: GuestMove,
): Promise<void> {
  const waiting = await tx.db
    .select({ guestId: guests.id })
    .from(outbox)
    .leftJoin(sharedMessages, SHARING)
    .innerJoin(guests, eq(guests.id, ADDRESSEE))
    .where(and(isForAnyOf(guestIds), isAnyOf(guests.id, guestIds), WAITING_NOTICE));
  await withdrawNotices(tx, event, guestIds);
  const toTell = notify ? guestIds : waiting.map(({ guestId }) => guestId);
  const theirs = await readGuestEvent(tx, event, sectionId);
  const notice = await moveNoticeFor(tx, theirs, isAnyOf(guests.id, toTell));
  if (notice) await queueFollowUp(tx, ownerAccess(event), notice);
}

/** After an edit that announces nothing, an earlier notice still goes to those who need it. */
async function reviseWaitingNotices(tx: Context, event: GuestEvent): Promise<void> {
  const waiting = await tx.db
    .select({
      guestId: guests.id,
      campaignId: campaigns.id,
      changed: campaigns.changed,
    })
    .from(outbox)
    .leftJoin(sharedMessages, SHARING)
    .innerJoin(
      campaigns,
      eq(campaigns.id, sql`coalesce(${sharedMessages.campaignId}, ${outbox.campaignId})`),
    )
    .innerJoin(guests, eq(guests.id, ADDRESSEE))
    .where(and(eq(outbox.eventId, event.id), WAITING_NOTICE, inSection(event.sectionId)));
  for (const [campaignId, notices] of Map.groupBy(waiting, (each) => each.campaignId)) {
    const outdated = await findOutdated(tx, event, notices[0]?.changed ?? []);
    const newsFor = (guestId: string) => outdated.get(guestId) ?? [];
    const needless = notices.filter(({ guestId }) => newsFor(guestId).length === 0);
    await withdrawNotices(
      tx,
      event,
      needless.map(({ guestId }) => guestId),
    );
    const changed = allChanges(notices.map(({ guestId }) => newsFor(guestId)));
    if (changed.length === 0) continue;
    await tx.db.update(campaigns).set({ changed }).where(eq(campaigns.id, campaignId));
  }
}

/** A notice that these guests share with others goes on for the others. */
async function withdrawNotices(tx: Context, event: Event, guestIds: string[]): Promise<void> {
  if (guestIds.length === 0) return;
  const theirs = and(isForAnyOf(guestIds), WAITING_NOTICE);
  const changedIds = await leaveSharedMessages(tx, theirs, isAnyOf(guests.id, guestIds));
  await cancelForGuests(tx, guestIds, "withdrawn", "change");
  if (changedIds.length > 0) await reviseQueue(tx, event, isAnyOf(outbox.id, changedIds));
}

export async function onEventCancelled(tx: Context, event: Event): Promise<void> {
  await cancelForEvent(tx, event.id, "event_cancelled");
  await tx.db
    .update(campaigns)
    .set({ status: "cancelled" })
    .where(and(eq(campaigns.eventId, event.id), eq(campaigns.status, "proposed")));
  const round = roundOf("cancellation", eventInSection(event));
  const only = await notInFinishedSection(tx, event);
  await queueFollowUp(tx, ownerAccess(event), { kind: "cancellation", round, only });
}
