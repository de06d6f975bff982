import type { MessageKind } from "../../shared/domain.ts";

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

/** From here on a message is bulk: it keeps the long gaps and the quiet hours. */
export const FIRST_BULK = 3;

/** From here on the daily cap holds too. News of a change is of no use a day late. */
export const FIRST_CAPPED = 4;
