import { foldText } from "../basics/arabic.ts";

/** The details of an event whose change is news to its guests. */
export type AnnouncedDetail = "date" | "time" | "venue" | "mapUrl";

/** After this many change notices in an event, the host sends the later ones by hand. */
export const AUTOMATIC_CHANGE_NOTICES = 5;

export type WhenAndWhere = Partial<Record<AnnouncedDetail | "timeText", string | null>>;

/** Blind to spacing, punctuation and the letters that search treats alike. */
export function readsTheSame(one?: string | null, other?: string | null): boolean {
  const bare = (text?: string | null): string =>
    foldText(text ?? "").replace(/[^\p{L}\p{N}]/gu, "");
  return bare(one) === bare(other);
}

/**
 * For a message's fields. Its `venue` may be an English form, and mending that is no change of
 * place, so the venue is also kept as the host wrote it.
 */
export function venueToCompare(venue: string): { writtenVenue?: string } {
  return venue ? { writtenVenue: venue } : {};
}

/** The venue that a message told of, as the host wrote it. */
export function venueTold(fields: { venue?: string; writtenVenue?: string }): string | undefined {
  return fields.writtenVenue ?? fields.venue;
}

/** Guests who are told the time in words never see the clock time behind them. */
function toldTime({ time, timeText }: WhenAndWhere): string | null | undefined {
  return time && (timeText || time);
}

/** What someone who knew `before` needs to be told. Only a missing date is a postponement. */
export function changedDetails(before: WhenAndWhere, after: WhenAndWhere): AnnouncedDetail[] {
  const changed: AnnouncedDetail[] = [];
  if (!readsTheSame(before.date, after.date)) changed.push("date");
  // While it stays postponed there is nothing else to say.
  if (!after.date) return changed;
  if (after.time && !readsTheSame(toldTime(before), toldTime(after))) changed.push("time");
  if (!readsTheSame(before.venue, after.venue)) changed.push("venue");
  // Adding or removing a map link does not move the event.
  if (before.mapUrl && after.mapUrl && before.mapUrl !== after.mapUrl) changed.push("mapUrl");
  return changed;
}
