import { formatDate } from "../basics/dates.ts";
import type { Language } from "../basics/domain.ts";
import { inLanguage, type Presets } from "./presets.ts";

/** An SMS never cuts the time, so it must be short. */
export const MAX_TIME_WORDS = 40;

export const TIME_PRESETS: Presets = new Map([
  ["بعد صلاة العشاء", "after Isha prayer"],
  ["بعد صلاة المغرب", "after Maghrib prayer"],
  ["بعد صلاة العصر", "after Asr prayer"],
  ["بعد صلاة الظهر", "after Dhuhr prayer"],
  ["بعد صلاة الجمعة", "after Friday prayer"],
  ["بعد صلاة التراويح", "after Taraweeh prayer"],
]);

/** The event's words describe its own clock time, and would be wrong beside a section's other one. */
export function timeWordsIn(
  event: { timeText: string },
  section?: { time: string | null; timeText: string | null } | null,
): string {
  return section?.timeText ?? (section?.time ? "" : event.timeText);
}

interface Timed {
  startsAt: Date | string | null;
  zone: string;
  timeText?: string;
}

/** The time as guests are told it: the host's words, or else the clock. Empty until it is set. */
export function timeForGuest({ startsAt, zone, timeText }: Timed, language: Language): string {
  if (!startsAt) return "";
  return timeText
    ? inLanguage(TIME_PRESETS, timeText, language)
    : formatDate(startsAt, "time", zone, language);
}

const AT: Record<Language, string> = { ar: "الساعة", en: "at" };

/** The same to follow a date: «الساعة 8:30 م», or the words alone. */
export function atTime(event: Timed, language: Language): string {
  const time = timeForGuest(event, language);
  return time && !event.timeText ? `${AT[language]} ${time}` : time;
}
