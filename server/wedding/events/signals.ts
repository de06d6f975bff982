import { defineSignal } from "#server/platform/signals";
import type { Event } from "#shared/schema/events";
import type { Section } from "#shared/schema/sections";
import type { GuestEvent } from "./guest-event.ts";
import type { Change } from "./plan-edit.ts";

/**
 * The event or one of its sections was edited. `revision` differs between the two when a time or
 * a place has changed. `forGuests` is the edit as it is seen with no section and from each section:
 * there `announcedRevision` differs when those guests are to be told.
 */
export const eventChanged = defineSignal<Change<Event> & { forGuests: Change<GuestEvent>[] }>(
  "event.changed",
);

export const eventCancelled = defineSignal<{ event: Event }>("event.cancelled");

/** Emitted just before the event and everything that refers to it are deleted. */
export const eventDeleting = defineSignal<{ event: Event }>("event.deleting");

/** Emitted just before a section is deleted. A listener that still needs it throws. */
export const sectionDeleting = defineSignal<{ section: Section }>("section.deleting");
