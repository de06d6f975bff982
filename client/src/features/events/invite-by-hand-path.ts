import { eventPath } from "./use-event.ts";

export const BY_HAND_PARAM = "by-hand";

/** The send page, with its review open and sending by hand chosen. */
export function inviteByHandPath(event: { id: string }): string {
  return `${eventPath(event, "send")}?${BY_HAND_PARAM}`;
}
