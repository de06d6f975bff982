import { DEFAULT_ZONE, instantOf, later, MINUTE, wallTime } from "#shared/basics/dates";

/** The same day and time next month in Riyadh, or that month's last day when it is shorter. */
export function addMonth(from: Date): Date {
  const { date, time } = wallTime(from, DEFAULT_ZONE);
  const [year = 0, month = 0, day = 0] = date.split("-").map(Number);
  const lastDay = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  const next = new Date(Date.UTC(year, month, Math.min(day, lastDay))).toISOString().slice(0, 10);
  return later(instantOf({ date: next, time }, DEFAULT_ZONE), from.getTime() % MINUTE);
}
