import { DAY, instantOf, later, wallTime } from "#shared/basics/dates";
import { type Candidate, planWays, type Situation } from "./plan-ways.ts";

/** An SMS has no card and costs more, so WhatsApp is worth waiting this many days for. */
const DAYS_BEFORE_SMS = 3;
/** Beyond this, sending the rest by hand is better than a trickle. */
const DAYS_BEFORE_HAND = 7;
/** Guests need this long to answer and to make their plans. */
export const MIN_NOTICE = 2 * DAY;

/** The event's zone, and the moment after which an invitation is of no use. */
export interface Calendar {
  zone: string;
  limit: number;
}

export function endOfDay(date: string, zone: string): number {
  const next = later(new Date(`${date}T00:00Z`), DAY)
    .toISOString()
    .slice(0, 10);
  return instantOf({ date: next, time: "00:00" }, zone).getTime() - 1;
}

/** The end of the day of `at`, or the limit if that comes first. */
export function deadlineOn(at: number, { zone, limit }: Calendar): number {
  return Math.min(limit, endOfDay(wallTime(new Date(at), zone).date, zone));
}

/** The deadline for a host who names none: the first day by which all who can be reached are. */
export function chooseDeadline(
  situation: Situation,
  candidates: Candidate[],
  calendar: Calendar,
): number {
  const days = sendingDays(situation, calendar);
  const [first = calendar.limit] = days;
  const timely = days.filter((day) => day === first || day <= calendar.limit - MIN_NOTICE);
  const reachedBy = (list: Candidate[], day: number): number =>
    planWays(situation, list, day).filter((way) => way !== "hand").length;
  /** The first of the coming days that reaches as many as the last of them. */
  const soonest = (list: Candidate[], dayCount: number): number => {
    const near = timely.slice(0, dayCount);
    const most = reachedBy(list, near.at(-1) ?? first);
    return near.find((day) => reachedBy(list, day) === most) ?? first;
  };

  const byWhatsApp = candidates.map(({ open }) => ({ open: open.filter((way) => way !== "sms") }));
  return Math.max(soonest(byWhatsApp, DAYS_BEFORE_SMS), soonest(candidates, DAYS_BEFORE_HAND));
}

/** The first day by whose end no candidate is left for the by-hand list, if there is one. */
export function dayForAll(
  situation: Situation,
  candidates: Candidate[],
  calendar: Calendar,
): number | null {
  const days = sendingDays(situation, calendar);
  const reachesAll = (day: number): boolean =>
    !planWays(situation, candidates, day).includes("hand");
  let [low, high] = [0, days.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (reachesAll(days[middle] ?? calendar.limit)) high = middle;
    else low = middle + 1;
  }
  return days[low] ?? null;
}

/** The end of each day from the first on which anything can leave to the last that has a slot. */
function sendingDays({ ways, from }: Situation, calendar: Calendar): number[] {
  const slots = Object.values(ways).map((way) => way.slots.filter((slot) => slot >= from));
  const firsts = slots.flatMap((each) => each.slice(0, 1));
  const last = Math.max(from, ...slots.flatMap((each) => each.slice(-1)));
  let day = deadlineOn(firsts.length > 0 ? Math.min(...firsts) : from, calendar);
  const days = [day];
  while (day < Math.min(calendar.limit, Math.max(last, from + DAYS_BEFORE_HAND * DAY))) {
    day = deadlineOn(day + 1, calendar);
    days.push(day);
  }
  return days;
}
