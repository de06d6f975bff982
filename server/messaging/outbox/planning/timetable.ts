import { DAY, DEFAULT_ZONE, dayOf, instantOf, MINUTE } from "#shared/basics/dates";
import type { WaitCause } from "#shared/messaging/ways";

// Planning is arithmetic on many moments, so in this folder they are milliseconds, not Dates.

/** Midnight, quiet hours and legal hours fall on a quarter of an hour in every zone. */
const STEP_MS = 15 * MINUTE;

/** The limits of one number. */
export interface Lane {
  gapMs: number;
  /** Why it sends nothing at this moment, if so. */
  closedAt(at: Date): WaitCause | null;
  /** How many it may still send on the day of `at`, and what sets that limit. */
  leftOn(at: Date): { left: number; cause: WaitCause };
  /** A cap on any 24 hours, and the moments, oldest first, of those that it has counted. */
  rollingCap?: { limit: number; usedAt: number[] };
}

export interface Span {
  now: number;
  until: number;
  /** No more slots than this are needed. */
  most: number;
  /** Only `before` messages are due before `at`, so the lane then idles until that moment. */
  start: { at: number; before: number };
}

export interface Timetable {
  /** When each next message could leave, in order. */
  slots: number[];
  /** What keeps the first one waiting. */
  waitsFor: WaitCause | null;
}

/** When the day in Riyadh ends, and the daily limits start again. */
export function nextMidnight(at: number): number {
  return instantOf({ date: dayOf(new Date(at)), time: "00:00" }, DEFAULT_ZONE).getTime() + DAY;
}

/** Simulates one number sending as fast as its limits allow. */
export function timetableOf(lane: Lane, { now, until, most, start }: Span): Timetable {
  const slots: number[] = [];
  const counted = [...(lane.rollingCap?.usedAt ?? [])];
  const limit = lane.rollingCap?.limit ?? Infinity;
  let waitsFor: WaitCause | null = null;
  let today = { endsAt: 0, left: 0, cause: "daily_cap" as WaitCause };
  let openUntil = 0;
  let at = now;

  function waitUntil(end: number, cause: WaitCause): void {
    if (slots.length === 0) waitsFor ??= cause;
    at = end;
  }

  while (at <= until && slots.length < most && limit > 0) {
    if (slots.length >= start.before) at = Math.max(at, start.at);
    if (at >= today.endsAt) today = { endsAt: nextMidnight(at), ...lane.leftOn(new Date(at)) };
    if (at >= openUntil) {
      const stepEnd = (Math.floor(at / STEP_MS) + 1) * STEP_MS;
      const cause = lane.closedAt(new Date(at));
      if (cause) {
        waitUntil(stepEnd, cause);
        continue;
      }
      openUntil = stepEnd;
    }
    const roomAt = (counted[counted.length - limit] ?? -Infinity) + DAY;
    if (today.left < 1) waitUntil(today.endsAt, today.cause);
    else if (roomAt > at) waitUntil(roomAt, "daily_cap");
    else if (at <= until) {
      slots.push(at);
      counted.push(at);
      today.left--;
      at += lane.gapMs;
    }
  }
  return { slots, waitsFor };
}

/** The timetable of several numbers that share one queue. */
export function jointTimetable(lanes: Lane[], span: Span): Timetable {
  const each = lanes.map((lane) => timetableOf(lane, span));
  const slots = each
    .flatMap((timetable) => timetable.slots)
    .sort((a, b) => a - b)
    .filter((slot, index) => index < span.start.before || slot >= span.start.at);
  const first = each.find((timetable) => timetable.slots[0] === slots[0]);
  return { slots, waitsFor: first?.waitsFor ?? null };
}
