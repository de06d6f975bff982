import { formatDate } from "#shared/basics/dates";
import type { Language } from "#shared/basics/domain";
import { type InvitationText, type WordedEvent, wordsFor } from "#shared/wedding/invitation-words";
import { atTime } from "#shared/wedding/time-words";

/** The details that a stock design prints. */
export interface PrintedDetails extends WordedEvent {
  startsAt: Date | null;
  timeText: string;
  zone: string;
}

/** Every word of a stock card but the guest's name. */
export interface CardText extends InvitationText {
  language: Language;
  /** These three are empty until the event has a date. */
  gregorian: string;
  hijri: string;
  time: string;
}

export function cardText(event: PrintedDetails, language: Language): CardText {
  const day = (style: "gregorian" | "hijri"): string =>
    event.startsAt ? formatDate(event.startsAt, style, event.zone, language) : "";
  return {
    ...wordsFor(event, language),
    language,
    gregorian: day("gregorian"),
    hijri: day("hijri"),
    time: atTime(event, language),
  };
}
