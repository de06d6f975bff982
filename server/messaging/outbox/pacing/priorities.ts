import type { MessageKind } from "#shared/basics/domain";

/** Lower goes first. */
export const PRIORITIES: Record<MessageKind, number> = {
  code: 0,
  answer: 1,
  pass: 1,
  test: 1,
  welcome: 1,
  notice: 2,
  cancellation: 3,
  change: 3,
  reminder: 4,
  invitation: 5,
  nudge: 6,
  custom: 6,
  thanks: 7,
};

/** From this priority on a message is bulk: it waits for the long gaps and the quiet hours. */
export const FIRST_BULK = 3;

/** From this priority on the daily cap applies too. A change notice cannot wait a day. */
export const FIRST_CAPPED = 4;
