import { defineSignal } from "#server/platform/signals";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";

/** The host edited these guests, by hand, in bulk or through an import. */
export const guestsChanged = defineSignal<{ event: Event; guestIds: string[] }>("guests.changed");

export interface GuestMove {
  event: Event;
  sectionId: string | null;
  guestIds: string[];
  /** Whether those who were invited to another time or place are to be told. */
  notify: boolean;
}

/** These guests have been given another section. `guestsChanged` follows. */
export const guestsMoved = defineSignal<GuestMove>("guests.moved");

/** Emitted just before the guests are deleted. */
export const guestsDeleting = defineSignal<{ event: Event; guestIds: string[] }>("guests.deleting");

export type AnswerSource = "page" | "whatsapp" | "host";

/**
 * A guest's answer or number of seats has changed. `guest` is the row after the change.
 * Its listeners run side by side, so none may count on what another does.
 */
export const guestAnswered = defineSignal<{
  event: Event;
  guest: Guest;
  source: AnswerSource;
  countPending?: boolean;
}>("guest.answered");
