import type { Answer } from "./read-answer.ts";
import type { Topic } from "./read-topic.ts";

/** Why a reply waits for the host. */
export const INBOX_REASONS = [
  "unclear",
  "too_many_seats",
  "after_deadline",
  "reaction",
  "companions",
] as const;
export type InboxReason = (typeof INBOX_REASONS)[number];

/** A guest's message, under the id by which an edit names it. */
export interface GuestMessage {
  id: string;
  text: string;
}

/** How one message was read. It outlives the text, so that an edit can be compared with it. */
export interface Meaning {
  answer?: Answer;
  number?: number;
  topics: Topic[];
  keywordIds: string[];
  /** It may be about attending, but gives no answer. */
  doubtful: boolean;
  /** On a shared phone, the answers that it gives for particular guests, by their ids. */
  people?: Record<string, Answer>;
}

/** What a guest wants of one invitation. */
export interface Request {
  answer?: Answer;
  /** What they wrote about attending, for the host to read should no answer be recorded. */
  words?: string;
  topics: Topic[];
  keywordIds: string[];
}

/** What we last asked in a chat, which decides what a bare number means there. */
export type Question =
  /** `again`: their first count was too high. */
  | { about: "seats"; guestId: string; again: boolean }
  /** `request` waits for them to pick one of `guestIds`. */
  | { about: "event"; guestIds: string[]; request: Request }
  /** The same for people on one phone. The number after the last means all of them. */
  | { about: "person"; guestIds: string[]; request: Request }
  /** They have just given a count, so a "2" may correct it rather than decline. */
  | { about: "nothing" };
