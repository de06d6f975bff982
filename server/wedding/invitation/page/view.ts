import { LRUCache } from "lru-cache";
import { formatDate } from "#shared/basics/dates";
import type { Language } from "#shared/basics/domain";
import type { EventPhase } from "#shared/wedding/event-rules";
import type { PageData } from "./read-page.ts";
import type { Words } from "./words.ts";

/** What every part of the page is drawn from. */
export interface View extends Omit<PageData, "link"> {
  /** The page's own address, without the origin. */
  path: string;
  /** Ends the ids of its panels. Empty for the guest whose address was opened. */
  anchor: string;
  lang: Language;
  words: Words;
  now: Date;
  phase: EventPhase;
  /** Why the form that was just posted was refused. */
  problem?: string;
}

type DateWords = Record<
  "gregorian" | "hijri" | "time" | "moment" | "weekday" | "day" | "month",
  string
>;

// Cached, because formatting dates is the slowest part of the page.
const dateCache = new LRUCache<string, DateWords>({ max: 5000 });

/** An instant in words, in the event's zone and the page's language. */
export function dateWords(at: Date, { event, lang }: View): DateWords {
  const key = `${at.getTime()} ${event.zone} ${lang}`;
  const cached = dateCache.get(key);
  if (cached) return cached;
  const [gregorian, hijri, time, moment, date] = (
    ["gregorian", "hijri", "time", "moment", "date"] as const
  ).map((style) => formatDate(at, style, event.zone, lang)) as [
    string,
    string,
    string,
    string,
    string,
  ];
  const [day = "", ...month] = date.split(" ");
  const [weekday = ""] = gregorian.split(/[،, ]/);
  const words = { gregorian, hijri, time, moment, weekday, day, month: month.join(" ") };
  dateCache.set(key, words);
  return words;
}

export function acceptsAnswers({ event, now }: View): boolean {
  return !event.rsvpDeadline || event.rsvpDeadline > now;
}
