import type { WayChoice } from "@shared/messaging/ways.ts";
import type { Timing } from "./send-timing.tsx";

/** Without `guestIds`, a section or a group, everyone is invited. */
export interface Invitees {
  guestIds?: string[];
  sectionId?: string;
  group?: string;
  /** Sending approves this proposed campaign, whose guests `guestIds` names. */
  proposalId?: string;
}

export interface ReviewChoices {
  way: Timing["way"];
  when: string;
  via: WayChoice;
  day?: string;
}

/** A review that the host left in order to pay. */
interface SavedReview {
  invoiceId: string;
  invitees: Invitees;
  choices: ReviewChoices;
}

// Not the tab's own storage, since a bank's app may come back in a new tab.
const KEY = "review-before-payment";

export function saveReview(review: SavedReview): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(review));
  } catch {
    // Storage is blocked or full. The host still pays, and opens the review again.
  }
}

export function readSavedReview(invoiceId: string | null): SavedReview | undefined {
  try {
    const saved: SavedReview | null = JSON.parse(localStorage.getItem(KEY) ?? "null");
    return saved?.invoiceId === invoiceId ? saved : undefined;
  } catch {
    return undefined;
  }
}
