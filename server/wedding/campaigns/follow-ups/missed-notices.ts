import { and, eq, gt, isNotNull, or, type SQL, sql } from "drizzle-orm";
import { MESSAGES_OF_GUEST } from "#server/messaging/outbox/messages/addressees";
import type { Context } from "#server/platform/context";
import { accessEvent, accessibleTo } from "#server/wedding/events/access-event";
import { inSection, readGuestEvents } from "#server/wedding/events/event-for-guest";
import type { GuestEvent } from "#server/wedding/events/guest-event";
import { GUEST_OPTED_OUT } from "#server/wedding/guests/opted-out";
import type { GuestToCall } from "#shared/routes/campaigns/call-list";
import type { List, Paging } from "#shared/routes/fields";
import { type Event, events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { audienceOf, MAY_HAVE_ARRIVED, roundOf } from "../compose/follow-up-rules.ts";
import { isTimely } from "../compose/message-expiry.ts";
import { findOutdated, noticeTo } from "./change-notice.ts";
import { type FollowUp, queueFollowUp } from "./queue-follow-up.ts";

/** True of a guest whose notice was cancelled when their host was suspended. */
export const LOST_TO_SUSPENSION = sql`exists (select from ${MESSAGES_OF_GUEST} lost
  where lost.kind in ('change', 'cancellation')
    and lost.reason = 'account_suspended')`;

/** Each section's latest notice, for those of `among` whom it has not reached. */
async function missedNotices(ctx: Context, event: Event, among: SQL): Promise<FollowUp[]> {
  const notices: FollowUp[] = [];
  for (const each of await readGuestEvents(ctx, event)) {
    const notice = await missedNotice(ctx, each);
    if (notice) notices.push({ ...notice, only: and(among, notice.only) });
  }
  return notices;
}

async function missedNotice(ctx: Context, event: GuestEvent): Promise<FollowUp | undefined> {
  if (event.cancelledAt) {
    const kind = "cancellation";
    if (!isTimely(kind, event, ctx.clock.now())) return undefined;
    const told = sql`exists (select from ${MESSAGES_OF_GUEST} told
      where told.kind = 'cancellation'
        and told.status in ${MAY_HAVE_ARRIVED})`;
    const only = and(inSection(event.sectionId), sql`not ${told}`);
    return { kind, round: roundOf(kind, event), only };
  }
  if (event.revision === 0) return undefined;
  // Where no change was ever announced, only a guest who came from another section has news.
  const outdated = await findOutdated(ctx, event, [], { movedOnly: event.announcedRevision === 0 });
  return noticeTo(ctx, event, outdated, roundOf("change", event));
}

/** No message may tell these guests that the event has moved or is off, so the host must. */
export async function listGuestsToCall(
  ctx: Context,
  actorId: string,
  eventId: string,
  { limit, offset }: Paging,
): Promise<List<GuestToCall>> {
  const { event, visibleGuests } = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const notices = await missedNotices(ctx, event, GUEST_OPTED_OUT);
  if (notices.length === 0) return { items: [], total: 0 };
  const missed = notices.map(({ kind, only }) => and(audienceOf(kind, event), only));
  const toCall = and(visibleGuests, or(...missed));
  const items = await ctx.db
    .select({ id: guests.id, name: guests.name, phone: guests.phone, rsvp: guests.rsvp })
    .from(guests)
    .where(toCall)
    .orderBy(guests.position)
    .limit(limit)
    .offset(offset);
  return { items, total: await ctx.db.$count(guests, toCall) };
}

/** Tells guests who can be written to again what they missed. `among` is a condition on `guests`. */
export async function queueMissedNotices(
  tx: Context,
  accountId: string,
  among: SQL,
): Promise<void> {
  const hasNotice = or(isNotNull(events.cancelledAt), gt(events.revision, 0));
  const concerned = await tx.db
    .selectDistinct({ id: events.id, hostId: events.hostId })
    .from(events)
    .innerJoin(guests, eq(guests.eventId, events.id))
    .where(and(accessibleTo(accountId), hasNotice, among));
  for (const { id, hostId } of concerned) {
    const access = await accessEvent(tx, hostId, id, { lock: true });
    for (const notice of await missedNotices(tx, access.event, among)) {
      await queueFollowUp(tx, access, notice);
    }
  }
}
