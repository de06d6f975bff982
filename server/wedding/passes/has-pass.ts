import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";

/** Whether the guest has a pass at all. `findOwedPasses` says whether it should be sent. */
export function hasPass({
  event,
  guest,
}: {
  event: Pick<Event, "qrEntry">;
  guest: Pick<Guest, "rsvp">;
}): boolean {
  return event.qrEntry && guest.rsvp === "accepted";
}
