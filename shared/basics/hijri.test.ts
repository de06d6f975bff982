import { expect, test } from "vitest";
import { DAY } from "./dates.ts";
import { fromHijri, toHijri } from "./hijri.ts";

test("knows the days on which Ramadan and Shawwal 1445 began", () => {
  expect(fromHijri({ year: 1445, month: 9, day: 1 })).toBe("2024-03-11");
  expect(toHijri("2024-04-10")).toEqual({ year: 1445, month: 10, day: 1 });
});

test("has no thirtieth in a month of 29 days", () => {
  expect(fromHijri({ year: 1445, month: 8, day: 29 })).toBe("2024-03-10");
  expect(fromHijri({ year: 1445, month: 8, day: 30 })).toBeNull();
});

test("finds its way back from every thirteenth day of the century", () => {
  for (let at = Date.parse("2000-01-01"); at < Date.parse("2100-01-01"); at += 13 * DAY) {
    const date = new Date(at).toISOString().slice(0, 10);
    expect(fromHijri(toHijri(date))).toBe(date);
  }
});
