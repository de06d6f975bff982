import { expect, test } from "vitest";
import { formatDate, instantOf, wallTime } from "./dates.ts";

test("the Hijri year turns at midnight in the event's zone", () => {
  const at = "2026-06-15T21:30:00Z";
  expect(formatDate(at, "hijri", "Asia/Riyadh")).toBe("1 محرم 1448 هـ");
  expect(formatDate(at, "hijri", "UTC")).toContain("1447");
  expect(formatDate(at, "gregorian", "Asia/Riyadh")).toBe("الثلاثاء، 16 يونيو 2026");
});

test.each([
  ["Asia/Riyadh", "2031-03-09", "00:30", "2031-03-08T21:30:00.000Z"],
  ["Europe/London", "2031-03-30", "00:30", "2031-03-30T00:30:00.000Z"],
  ["Europe/London", "2031-03-30", "20:00", "2031-03-30T19:00:00.000Z"],
  ["America/New_York", "2031-03-09", "04:00", "2031-03-09T08:00:00.000Z"],
])("finds the instant at which %s shows %s %s", (zone, date, time, instant) => {
  expect(instantOf({ date, time }, zone).toISOString()).toBe(instant);
  expect(wallTime(new Date(instant), zone)).toEqual({ date, time });
});
