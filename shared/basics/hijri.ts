import { DAY } from "./dates.ts";

/** A day in the Umm al-Qura calendar. Months count from 1. */
export interface HijriDate {
  year: number;
  month: number;
  day: number;
}

export const HIJRI_MONTHS = [
  "محرم",
  "صفر",
  "ربيع الأول",
  "ربيع الآخر",
  "جمادى الأولى",
  "جمادى الآخرة",
  "رجب",
  "شعبان",
  "رمضان",
  "شوال",
  "ذو القعدة",
  "ذو الحجة",
];

const numeric = new Intl.DateTimeFormat("en", {
  calendar: "islamic-umalqura",
  year: "numeric",
  month: "numeric",
  day: "numeric",
  timeZone: "UTC",
});

/** The first day of Muharram 1421, from which a month's place is estimated. */
const KNOWN_NEW_YEAR = { year: 1421, at: Date.parse("2000-04-06") };
const MEAN_MONTH = 29.530588 * DAY;

/** `date` is a Gregorian day such as `2031-03-09`. */
export function toHijri(date: string): HijriDate {
  const parts = numeric.formatToParts(new Date(date));
  const part = (type: string): number => Number(parts.find((each) => each.type === type)?.value);
  return { year: part("year"), month: part("month"), day: part("day") };
}

/** The Gregorian day, or null for the thirtieth of a month that has 29. */
export function fromHijri({ year, month, day }: HijriDate): string | null {
  // `Intl` converts only one way. An estimate of mid-month is always in the right month.
  const months = (year - KNOWN_NEW_YEAR.year) * 12 + month - 0.5;
  const middle = KNOWN_NEW_YEAR.at + months * MEAN_MONTH;
  const date = dayAt(middle + (day - toHijri(dayAt(middle)).day) * DAY);
  return toHijri(date).month === month ? date : null;
}

function dayAt(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
