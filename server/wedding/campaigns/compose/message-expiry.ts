import { HOUR, later } from "#shared/basics/dates";
import type { CampaignKind } from "#shared/message/wording";
import type { Event } from "#shared/schema/events";
import { missingDetails, phaseOf } from "#shared/wedding/event-rules";

/** Thanks must be out before the event is cleaned up, two days after it ends. */
export const THANKS_WINDOW = 40 * HOUR;

/** When a message of this kind stops being worth sending. Null while the event has no date. */
export function expiryOf(kind: CampaignKind, event: Event): Date | null {
  const { startsAt, endsAt, rsvpDeadline } = event;
  switch (kind) {
    case "reminder":
      return startsAt;
    case "nudge":
      return rsvpDeadline && startsAt && rsvpDeadline < startsAt ? rsvpDeadline : startsAt;
    case "thanks":
      return endsAt && later(endsAt, THANKS_WINDOW);
    default:
      return endsAt;
  }
}

/** Whether a message of this kind makes sense for the event right now. */
export function isTimely(kind: CampaignKind, event: Event, now: Date): boolean {
  const phase = phaseOf(event, now);
  const limit = expiryOf(kind, event);
  if (limit && limit <= now) return false;
  if (phase === "cancelled") return kind === "cancellation";
  if (kind === "thanks") return phase === "finished";
  return (kind !== "reminder" && kind !== "nudge") || missingDetails(event).length === 0;
}
