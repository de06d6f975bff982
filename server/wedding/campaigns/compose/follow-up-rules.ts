import { and, eq, inArray, ne, type SQL, sql } from "drizzle-orm";
import { MESSAGES_OF_GUEST } from "#server/messaging/outbox/messages/addressees";
import type { GuestEvent } from "#server/wedding/events/guest-event";
import { DAY, instantOf, later } from "#shared/basics/dates";
import { type MessageStatus, SENT_STATUSES } from "#shared/basics/domain";
import type { CampaignKind, FollowUpKind, FollowUpPlan } from "#shared/message/wording";
import type { Campaign } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { isTimely } from "./message-expiry.ts";

const REMINDER_TIME = "10:00";

/** A guest whose invitation may have arrived counts as invited, since they may plan to come. */
export const MAY_HAVE_ARRIVED: MessageStatus[] = ["sending", "unknown", ...SENT_STATUSES];

/** Which of an event's guests a message of this kind is for, as a condition on `guests`. */
export function audienceOf(kind: CampaignKind, event: Event): SQL | undefined {
  // Any of their invitations counts, since the latest may be a repeat that is still queued.
  const invited = sql`exists (select from ${MESSAGES_OF_GUEST} own
    where own.kind = 'invitation'
      and own.status in ${MAY_HAVE_ARRIVED})`;
  switch (kind) {
    case "invitation":
      return undefined;
    case "reminder":
      return and(invited, ne(guests.rsvp, "declined"));
    case "nudge":
      // Nudge only guests whose invitation certainly left.
      return and(inArray(guests.delivery, SENT_STATUSES), eq(guests.rsvp, "pending"));
    case "thanks": {
      // If nobody of their section was scanned at the door, thank those who accepted.
      const counted = sql`coalesce(${guests.sectionId}, ${guests.eventId}) in (
        select coalesce(other.section_id, other.event_id) from guests other
        where other.event_id = ${event.id} and other.arrived_seats > 0)`;
      const came = sql`case when ${counted} then ${guests.arrivedSeats} > 0 else ${guests.rsvp} = 'accepted' end`;
      return and(invited, came);
    }
    default:
      return invited;
  }
}

/** A guest gets one follow-up for each round. A new date starts a new round of reminders. */
export function roundOf(kind: Exclude<FollowUpKind, "custom">, event: GuestEvent): string {
  if (kind === "reminder" || kind === "thanks") return `${kind}:${event.date}`;
  if (kind !== "change") return kind;
  return `change:${event.announcedRevision}${event.sectionId ? `:${event.sectionId}` : ""}`;
}

/** The round of the notice to guests who have just been moved to another section. */
export function moveRound({ revision }: Pick<Event, "revision">): string {
  return `change:${revision}:moved`;
}

export function reminderAt(event: GuestEvent, { reminderDaysBefore }: FollowUpPlan): Date | null {
  if (!event.date || !event.startsAt || reminderDaysBefore === null) return null;
  const morning = instantOf({ date: event.date, time: REMINDER_TIME }, event.zone);
  const at = later(morning, -reminderDaysBefore * DAY);
  // If the event starts before the reminder's hour, remind on the day before.
  return at < event.startsAt ? at : later(at, -DAY);
}

/** Whether messages of this kind may be queued, or stay queued, at this moment. */
export function isDue(
  kind: CampaignKind,
  event: GuestEvent,
  plan: FollowUpPlan,
  now: Date,
): boolean {
  if (!isTimely(kind, event, now)) return false;
  if (kind === "thanks") return plan.thanks;
  if (kind !== "reminder") return true;
  const at = reminderAt(event, plan);
  return at !== null && at <= now;
}

/** False once a campaign has expired, been switched off, or been outdated by an edit to the event. */
export function stillApplies(
  { kind, round }: Campaign,
  event: GuestEvent,
  plan: FollowUpPlan,
  now: Date,
): boolean {
  if (!isDue(kind, event, plan, now)) return false;
  if (kind === "change") return Number(round?.split(":")[1]) >= event.announcedRevision;
  return kind === "invitation" || kind === "custom" || round === roundOf(kind, event);
}
