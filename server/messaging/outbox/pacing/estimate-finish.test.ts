import { expect, test } from "vitest";
import { estimateFinish } from "./estimate-finish.ts";
import { sendingLimits } from "./limits.ts";

const NOON = new Date("2031-03-01T12:00+03:00");
const LAST_YEAR = new Date("2030-03-01T12:00+03:00");

function sender({ firstLinkedAt = LAST_YEAR, ...number } = {}) {
  return {
    number: { channel: "baileys", pauseReason: null, pausedUntil: null, ...number },
    history: { firstLinkedAt, exempt: false, countedOn: null },
  };
}

function finish(senders, invitations, from = NOON) {
  const limits = { ...sendingLimits.initial, minGapSeconds: 20, maxGapSeconds: 40 };
  return estimateFinish({
    senders,
    limits,
    providerCap: 250,
    invitations,
    from,
    zone: "Asia/Riyadh",
  });
}

const ending = (riyadhTime, hindrance) => ({ at: new Date(`${riyadhTime}+03:00`), hindrance });

test("a second number halves the wait", () => {
  expect(finish([sender()], 121)).toEqual(ending("2031-03-01T13:00", null));
  expect(finish([sender(), sender()], 121)).toEqual(ending("2031-03-01T12:30", null));
});

test("what does not fit before the quiet hours ends in the morning", () => {
  const late = new Date("2031-03-01T21:30+03:00");
  expect(finish([sender()], 121, late)).toEqual(ending("2031-03-02T08:30", "quiet_hours"));
});

test("a new number sends ten a day", () => {
  expect(finish([sender({ firstLinkedAt: NOON })], 31)).toEqual(
    ending("2031-03-04T08:00", "warm_up"),
  );
});

test("a pause is waited out", () => {
  const paused = sender({
    pauseReason: "reachout_lock",
    pausedUntil: new Date("2031-03-01T15:00+03:00"),
  });
  expect(finish([paused], 1).at).toEqual(new Date("2031-03-01T15:00+03:00"));
});

test("the official channel has no warm-up, only Meta's cap", () => {
  const cloud = sender({ channel: "cloud", firstLinkedAt: NOON });
  expect(finish([cloud], 251)).toEqual(ending("2031-03-02T08:00", "daily_cap"));
});

test("a queue that would take over a year has no end", () => {
  expect(finish([sender()], 100_000).at).toBeNull();
});
