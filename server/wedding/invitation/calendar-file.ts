import { HOUR, later } from "#shared/basics/dates";
import type { Language } from "#shared/basics/domain";
import { isolatePhones } from "#shared/basics/isolate-phones";
import type { Event } from "#shared/schema/events";
import { DEFAULT_DURATION_HOURS } from "#shared/wedding/event-rules";
import { type HouseRules, termsOf } from "#shared/wedding/house-rules";
import { type WordedEvent, wordsFor } from "#shared/wedding/invitation-words";
import { timeForGuest } from "#shared/wedding/time-words";

const LINE_BYTES = 75;

/** How long an entry lasts, unless the host has set a shorter time than an event usually stays open. */
const USUAL_HOURS = 4;

type CalendarEvent = WordedEvent &
  HouseRules &
  Pick<
    Event,
    | "startsAt"
    | "zone"
    | "timeText"
    | "durationHours"
    | "note"
    | "mapUrl"
    | "revision"
    | "cancelledAt"
  >;

interface Entry {
  /** A file with the same id replaces the entry. */
  id: string;
  /** For an event that has no occasion yet. */
  title: string;
  /** The guest's own page, where the pass and the latest details are. */
  link: string;
  language: Language;
  now: Date;
}

/** An iCalendar file, or nothing for an event with no date. Adding it again updates the entry. */
export function calendarFile(
  event: CalendarEvent,
  { id, title, link, language, now }: Entry,
): string | undefined {
  if (!event.startsAt) return undefined;
  const hours = event.durationHours < DEFAULT_DURATION_HOURS ? event.durationHours : USUAL_HOURS;
  const timeInWords = event.timeText && timeForGuest(event, language);
  const terms = termsOf(event, language).map(({ text }) => text);
  const { occasion, sender, venue, programme } = wordsFor(event, language);
  const steps = programme.map(({ label, time }) => `${label} ${time}`.trim());
  const description = [sender, timeInWords, ...steps, event.note, ...terms, event.mapUrl, link]
    .filter(Boolean)
    .join("\n");
  const lines = [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "PRODID:-//Invatna//Invitation//AR",
    "METHOD:PUBLISH",
    "BEGIN:VEVENT",
    `UID:${id}@invatna`,
    `SEQUENCE:${event.revision + Number(event.cancelledAt !== null)}`,
    `DTSTAMP:${stamp(now)}`,
    `DTSTART:${stamp(event.startsAt)}`,
    `DTEND:${stamp(later(event.startsAt, hours * HOUR))}`,
    `STATUS:${event.cancelledAt ? "CANCELLED" : "CONFIRMED"}`,
    `SUMMARY:${escapeText(occasion || title)}`,
    `LOCATION:${escapeText(venue)}`,
    `DESCRIPTION:${escapeText(description)}`,
    `URL:${link}`,
    "BEGIN:VALARM",
    "ACTION:DISPLAY",
    `DESCRIPTION:${escapeText(occasion || title)}`,
    "TRIGGER:-P1D",
    "END:VALARM",
    "END:VEVENT",
    "END:VCALENDAR",
  ];
  return lines.map((line) => `${fold(line)}\r\n`).join("");
}

function stamp(at: Date): string {
  return at.toISOString().replace(/[-:]|\.\d+/g, "");
}

function escapeText(text: string): string {
  return isolatePhones(text)
    .replace(/[\\;,]/g, "\\$&")
    .replace(/\r\n?|[\n\u2028\u2029]/g, "\\n");
}

/** Lines are limited in bytes, and an Arabic letter takes two that must stay together. */
function fold(line: string): string {
  let folded = "";
  let used = 0;
  for (const character of line) {
    const bytes = Buffer.byteLength(character);
    if (used + bytes > LINE_BYTES) {
      folded += "\r\n ";
      used = 1;
    }
    folded += character;
    used += bytes;
  }
  return folded;
}
