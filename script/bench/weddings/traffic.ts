// What happens at each wedding, and what it takes to hold it.
import { SECOND } from "#shared/basics/dates";

/** A wedding's list: those who were invited earlier, and those whose invitations now leave. */
export const GUESTS = { invited: 240, waiting: 60 };

/** The share of guests who do each thing when their invitation arrives. */
export const SHARE_OF_GUESTS = {
  /** Their phone sends a read receipt. */
  read: 0.9,
  /** They fetch the page and their card. */
  openPage: 0.6,
  /** These are among those who open it. */
  answerOnPage: 0.35,
  /** These are among the others. */
  replyInChat: 0.15,
};

/** Of those who answer. Each is then sent a pass. */
export const SHARE_ACCEPTING = 0.8;

/** Between one of a guest's steps and the next. */
export const GUEST_PAUSE_MS = { least: SECOND, most: 4 * SECOND };

/** One wedding in so many has a door at work, and another has its host's overview open. */
export const ONE_IN = { door: 10, dashboard: 10 };

export const DOOR = { scanEveryMs: 5 * SECOND, syncEveryMs: 10 * SECOND };

export const LIMITS = {
  p99Ms: 200,
  /** How long a message may wait once it is due. Up to three seconds of it are the typing signal. */
  lateMs: 10 * SECOND,
};
