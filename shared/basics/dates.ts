import type { Language } from "./domain.ts";

export const DEFAULT_ZONE = "Asia/Riyadh";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const STYLES = {
  gregorian: {
    calendar: "gregory",
    weekday: "long",
    day: "numeric",
    month: "long",
    year: "numeric",
  },
  hijri: { calendar: "islamic-umalqura", day: "numeric", month: "long", year: "numeric" },
  date: { calendar: "gregory", day: "numeric", month: "long", year: "numeric" },
  time: { calendar: "gregory", hour: "numeric", minute: "2-digit", hour12: true },
  moment: {
    calendar: "gregory",
    day: "numeric",
    month: "long",
    hour: "numeric",
    minute: "2-digit",
    hour12: true,
  },
  wall: {
    calendar: "gregory",
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
    hour: "2-digit",
    minute: "2-digit",
    hourCycle: "h23",
  },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

type Style = keyof typeof STYLES;

// Building a formatter costs far more than using one.
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatter(style: Style, zone: string, language: Language): Intl.DateTimeFormat {
  const key = `${style} ${zone} ${language}`;
  let format = formatters.get(key);
  if (!format) {
    format = new Intl.DateTimeFormat(language === "ar" ? "ar" : "en-GB", {
      ...STYLES[style],
      numberingSystem: "latn",
      timeZone: zone,
    });
    formatters.set(key, format);
  }
  return format;
}

/** Every message of a send names the same moment, and writing it is a fifth of their cost. */
const lastWritten = new WeakMap<Intl.DateTimeFormat, { time: number; text: string }>();

export function formatDate(
  at: Date | string,
  style: Exclude<Style, "wall">,
  zone: string = DEFAULT_ZONE,
  language: Language = "ar",
): string {
  const format = formatter(style, zone, language);
  const time = new Date(at).getTime();
  const last = lastWritten.get(format);
  if (last?.time === time) return last.text;
  const text = format.format(time);
  lastWritten.set(format, { time, text });
  return text;
}

export function isZone(zone: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone: zone });
    return true;
  } catch {
    return false;
  }
}

/** A local date and time with no zone: `2031-03-09` and `20:30`. */
export interface WallTime {
  date: string;
  time: string;
}

export function wallTime(at: Date, zone: string): WallTime {
  const parts = formatter("wall", zone, "en").formatToParts(at);
  const { year, month, day, hour, minute } = Object.fromEntries(
    parts.map((part) => [part.type, part.value]),
  );
  return { date: `${year?.padStart(4, "0")}-${month}-${day}`, time: `${hour}:${minute}` };
}

/** The date in Riyadh, by which daily caps and subscriptions are counted. */
export function dayOf(at: Date | string): string {
  return wallTime(new Date(at), DEFAULT_ZONE).date;
}

/** The instant at which clocks in `zone` show this time. */
export function instantOf(wall: WallTime, zone: string): Date {
  const asUtc = ({ date, time }: WallTime): number => Date.parse(`${date}T${time}:00Z`);
  const wanted = asUtc(wall);
  const correct = (guess: number): number =>
    guess + wanted - asUtc(wallTime(new Date(guess), zone));
  // The second correction matters only when the first crosses a change of summer time.
  return new Date(correct(correct(wanted)));
}

export function later(at: Date, milliseconds: number): Date {
  return new Date(at.getTime() + milliseconds);
}
