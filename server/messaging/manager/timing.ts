import { BACKOFF } from "#server/platform/waiting";
import { MINUTE, SECOND } from "#shared/basics/dates";

export const TIMING = {
  /** Between one restored number and the next. */
  staggerMs: 40,
  /** From connecting to a QR or an open connection. */
  connectMs: 45 * SECOND,
  /** From one QR to the next. */
  qrMs: 90 * SECOND,
  pingEveryMs: MINUTE,
  pingMs: 20 * SECOND,
  closeMs: 5 * SECOND,
  /** For the message being sent when a number is released. */
  finishMs: 10 * SECOND,
  /** Between tries at storing what a number heard. */
  storeBackoff: BACKOFF,
  firstRetryMs: SECOND,
  lastRetryMs: 2 * MINUTE,
  /** A connection that lasted this long starts the back-off afresh. */
  steadyMs: MINUTE,
  /** A number that has been down this long is reported as dropped. */
  droppedMs: 3 * MINUTE,
};

export type Timing = typeof TIMING;
