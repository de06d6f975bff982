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
export interface SavedReview {
  invitees: Invitees;
  choices: ReviewChoices;
}
