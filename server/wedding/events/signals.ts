import { defineSignal } from "#server/platform/signals";
import type { Event } from "#shared/schema/events";

/**
 * `revision` differs between the two when the time or the place has changed, and
 * `announcedRevision` when the guests are to be told so.
 */
export const eventChanged = defineSignal<{ before: Event; after: Event }>("event.changed");

export const eventCancelled = defineSignal<{ event: Event }>("event.cancelled");

/** Emitted just before the event and everything that refers to it are deleted. */
export const eventDeleting = defineSignal<{ event: Event }>("event.deleting");
