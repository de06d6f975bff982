import { foldText } from "../basics/arabic.ts";

/** Crockford's base 32, which has no two characters that look alike. Twelve of them are 60 bits. */
export const CODE_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
export const CODE_LENGTH = 12;

const WRITTEN_CODE = new RegExp(`INV ?\\p{Pd} ?([${CODE_ALPHABET}]{${CODE_LENGTH}})`, "u");

export const OPEN_LINK_LIMITS = {
  /** Messages with an event's code that count from one phone, in 24 hours and in all. */
  messagesADay: 3,
  messagesInAll: 20,
  /** People who are not on the list and wait for the host. Further ones are not heard. */
  waitingStrangers: 200,
  /** Further guests are answered as the hour moves on. */
  answersAnHour: 300,
} as const;

/** Why somebody who asked has not been sent their invitation. */
export const LINK_OBSTACLES = [
  "not_listed",
  "reserve",
  "opted_out",
  "incomplete",
  "no_quota",
  "no_allowance",
  "busy",
] as const;
export type LinkObstacle = (typeof LINK_OBSTACLES)[number];

/** What a guest sends. It says nothing of the event, since anyone may come to hold the link. */
export function requestText(code: string): string {
  return `السلام عليكم، أرجو إرسال دعوتي.\nINV-${code}`;
}

/** The first code in a message, whatever a phone did to its digits, case, dash and direction. */
export function findLinkCode(text: string): string | undefined {
  return WRITTEN_CODE.exec(foldText(text).toUpperCase())?.[1];
}
