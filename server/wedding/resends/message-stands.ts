import { and, eq, gt, notInArray, sql } from "drizzle-orm";
import { SHARING, TOLD } from "#server/messaging/outbox/messages/addressees";
import { OPTED_OUT } from "#server/messaging/outbox/messages/opt-outs";
import { PAYER } from "#server/messaging/outbox/messages/payer";
import type { Context } from "#server/platform/context";
import { SECTION_OF_GUEST } from "#server/wedding/events/event-for-guest";
import { eventInSection } from "#server/wedding/events/guest-event";
import type { MessageStatus } from "#shared/basics/domain";
import { whenAndWhere } from "#shared/message/compose-message";
import { accounts } from "#shared/schema/accounts";
import { type Event, events } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { type Message, outbox, sharedMessages } from "#shared/schema/outbox";
import { sections } from "#shared/schema/sections";
import { readsTheSame, venueTold } from "#shared/wedding/event-changes";
import { phaseOf } from "#shared/wedding/event-rules";

const GIVEN_UP: MessageStatus[] = ["failed", "cancelled"];

/** Whether a message that has left is still true, and still meant for the phone that it went to. */
export async function messageStands(ctx: Context, outboxId: string): Promise<boolean> {
  const [row] = await ctx.db
    .select({
      message: outbox,
      told: TOLD,
      event: events,
      guest: guests,
      section: sections,
      suspension: accounts.suspension,
      optedOut: OPTED_OUT,
      // It left from the number of a co-host who has since gone.
      handedOver: sql<boolean>`exists (select from numbers sender
        where sender.id = outbox.number_id and sender.host_id <> outbox.host_id)`,
    })
    .from(outbox)
    .leftJoin(accounts, eq(accounts.id, PAYER))
    .leftJoin(events, eq(events.id, outbox.eventId))
    .leftJoin(guests, eq(guests.id, outbox.guestId))
    .leftJoin(sections, SECTION_OF_GUEST)
    .leftJoin(sharedMessages, and(SHARING, eq(sharedMessages.guestId, outbox.guestId)))
    .where(eq(outbox.id, outboxId));
  if (!row || row.suspension || row.optedOut || row.handedOver) return false;

  const { message, guest } = row;
  const event = row.event && eventInSection(row.event, row.section);
  const now = ctx.clock.now();
  if (GIVEN_UP.includes(message.status)) return false;
  if (message.expiresAt && message.expiresAt <= now) return false;
  // A notice is for the host, and names an event only to be deleted with it.
  if (!event || message.kind === "notice") return true;
  if (
    !suitsPhase(message, event, now) ||
    !tellsTimeAndPlace({ ...message, fields: row.told }, event)
  )
    return false;
  if (row.event && !(await tellsAllWhoShareIt(ctx, message, row.event))) return false;
  return suitsGuest(ctx, message, event, guest);
}

/** People on one phone may be in different sections, and each was told of their own. */
async function tellsAllWhoShareIt(ctx: Context, message: Message, event: Event): Promise<boolean> {
  const people = await ctx.db
    .select({ fields: sharedMessages.fields, section: sections })
    .from(sharedMessages)
    .innerJoin(guests, eq(guests.id, sharedMessages.guestId))
    .leftJoin(sections, SECTION_OF_GUEST)
    .where(eq(sharedMessages.messageId, message.id));
  return people.every(({ fields, section }) =>
    tellsTimeAndPlace({ ...message, fields }, eventInSection(event, section)),
  );
}

function suitsPhase({ kind }: Message, event: Event, now: Date): boolean {
  const phase = phaseOf(event, now);
  if (phase === "cancelled") return kind === "cancellation";
  return (phase === "finished") === (kind === "thanks");
}

/** True when the time and the place that the message was written from are the event's now. */
function tellsTimeAndPlace({ kind, fields, language }: Message, event: Event): boolean {
  if (kind === "answer") return true;
  const { date, time, venue } = whenAndWhere(event, language);
  const sameTime = event.date ? fields.date === date && fields.time === time : !fields.date;
  const sameVenue = readsTheSame(venueTold(fields), venue) || fields.venue === event.venue;
  // A first map link only shows the way to the same place.
  const sameMap = !fields.mapUrl || !event.mapUrl || fields.mapUrl === event.mapUrl;
  return sameTime && sameVenue && sameMap;
}

/** A message loses its guest when they are deleted or given another phone. */
async function suitsGuest(
  ctx: Context,
  message: Message,
  event: Event,
  guest: Guest | null,
): Promise<boolean> {
  switch (message.kind) {
    case "test":
      return true;
    case "answer": {
      // The question of which event a reply is about belongs to no one guest.
      const listed = and(eq(guests.eventId, event.id), eq(guests.phone, message.phone));
      return guest !== null || (await ctx.db.$count(guests, listed)) > 0;
    }
    case "pass":
      return (
        event.qrEntry && guest?.rsvp === "accepted" && !(await hasLaterPass(ctx, guest, message))
      );
    case "nudge":
      return guest?.rsvp === "pending";
    case "reminder":
      return guest !== null && guest.rsvp !== "declined";
    default:
      return guest !== null;
  }
}

async function hasLaterPass(ctx: Context, guest: Guest, pass: Message): Promise<boolean> {
  const later = and(
    eq(outbox.guestId, guest.id),
    eq(outbox.kind, "pass"),
    gt(outbox.position, pass.position),
    notInArray(outbox.status, GIVEN_UP),
  );
  return (await ctx.db.$count(outbox, later)) > 0;
}
