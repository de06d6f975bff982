import { expect, test } from "vitest";
import { DAY, HOUR, SECOND } from "#shared/basics/dates";
import { WAYS } from "#shared/messaging/ways";
import { chooseDeadline, dayForAll, endOfDay } from "./choose-day.ts";
import { lastLeavesAt, planWays } from "./plan-ways.ts";
import { jointTimetable, nextMidnight, timetableOf } from "./timetable.ts";

const ZONE = "Asia/Riyadh";
const NOON = Date.parse("2031-03-01T12:00+03:00");
const endOf = (day) => endOfDay("2031-03-01", ZONE) + (day - 1) * DAY;
const isNight = (at) => (at / HOUR + 3) % 24 >= 22 || (at / HOUR + 3) % 24 < 8;

function lane({ perDay = Infinity, cap, usedAt = [], gapMs = SECOND } = {}) {
  return {
    gapMs,
    closedAt: (at) => (isNight(+at) ? "quiet_hours" : null),
    leftOn: () => ({ left: perDay, cause: "warm_up" }),
    rollingCap: cap && { limit: cap, usedAt },
  };
}

function span(most, now = NOON, start = { at: now, before: 0 }) {
  return { now, until: now + 40 * DAY, most, start };
}

function situationOf(lanes, { most = 1000, until = endOf(10), budget = null, prices = {} } = {}) {
  const supply = (way) => ({
    ...jointTimetable(lanes[way] ?? [], { ...span(most), until }),
    promised: [],
    price: prices[way] ?? 0,
  });
  const ways = Object.fromEntries(WAYS.map((way) => [way, supply(way)]));
  return { now: NOON, from: NOON, budget, ways };
}

const everyone = (length) => Array.from({ length }, () => ({ open: [...WAYS] }));
const countOn = (plan, way) => plan.filter((each) => each === way).length;
const tally = (plan) => [...WAYS, "hand"].map((way) => countOn(plan, way));

/** Whole numbers below a bound, the same ones for the same seed. */
function seeded(seed) {
  let state = seed * 7919;
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
}

const SEEDS = Array.from({ length: 40 }, (_, index) => index + 1);

test("a timetable keeps every gap, hour, daily limit and rolling cap", () => {
  for (const seed of SEEDS) {
    const below = seeded(seed);
    const [perDay, cap, gapMs] = [1 + below(60), 1 + below(60), (1 + below(900)) * SECOND];
    const now = NOON + below(24 * 60) * 60 * SECOND;
    const usedAt = Array.from({ length: below(cap + 5) }, () => now - below(DAY)).sort();
    const { slots } = timetableOf(lane({ perDay, cap, usedAt, gapMs }), span(40, now));

    expect(slots.length, `seed ${seed}`).toBeGreaterThan(30);
    const broken = slots.filter(
      (slot, index) =>
        isNight(slot) ||
        slot - (slots[index - 1] ?? -Infinity) < gapMs ||
        [...usedAt, ...slots].filter((at) => at > slot - DAY && at <= slot).length > cap,
    );
    expect(broken, `seed ${seed}`).toEqual([]);
    const days = [...Map.groupBy(slots, nextMidnight).values()];
    expect(Math.max(...days.map((day) => day.length))).toBeLessThanOrEqual(perDay);
  }
});

test("plans made one after another can all be kept, and leave no room unused", () => {
  for (const seed of SEEDS) {
    const below = seeded(seed);
    const lanes = {
      own: [lane({ perDay: below(12) })],
      official: [lane({ cap: 1 + below(40) })],
      sms: below(2) ? [lane({ perDay: below(20) })] : [],
    };
    const budget = below(2) ? { leftToday: below(100), perDay: 100 } : null;
    const situation = situationOf(lanes, {
      most: 400,
      until: endOf(5),
      budget,
      prices: { official: 2, sms: 5 },
    });
    const supplies = Object.values(situation.ways);

    /** Sends the nearest deadline first, and says whether each is met within the ceiling. */
    const canBeKept = () =>
      [1, 2, 3, 4, 5].every((day) => {
        const due = ({ promised }) =>
          promised.reduce((sum, { count, dueBy }) => sum + (dueBy <= endOf(day) ? count : 0), 0);
        const cost = supplies.reduce((sum, supply) => sum + due(supply) * supply.price, 0);
        return (
          supplies.every(
            (supply) => due(supply) === 0 || supply.slots[due(supply) - 1] <= endOf(day),
          ) &&
          (!budget || cost <= budget.leftToday + (day - 1) * budget.perDay)
        );
      });

    for (let round = 0; round < 5; round++) {
      const dueBy = endOf(1 + below(5));
      const guests = Array.from({ length: below(70) }, () => ({
        open: WAYS.filter(() => below(5) > 0),
      }));
      const plan = planWays(situation, guests, dueBy);
      const misplaced = plan.filter((way, at) => way !== "hand" && !guests[at].open.includes(way));
      expect(misplaced, `seed ${seed}`).toEqual([]);
      const current = guests.map((guest, at) => ({
        ...guest,
        current: WAYS.find((way) => way === plan[at]),
      }));
      expect(planWays(situation, current, dueBy), `seed ${seed} is stable`).toEqual(plan);

      for (const way of WAYS) {
        const count = countOn(plan, way);
        if (count > 0)
          expect(lastLeavesAt(situation, way, count, dueBy)).toBeLessThanOrEqual(dueBy);
        situation.ways[way].promised.push({ count, dueBy });
      }
      expect(canBeKept(), `seed ${seed}`).toBe(true);
      for (const way of new Set(
        guests.flatMap(({ open }, at) => (plan[at] === "hand" ? open : [])),
      )) {
        situation.ways[way].promised.push({ count: 1, dueBy });
        expect(canBeKept(), `seed ${seed} left room on ${way}`).toBe(false);
        situation.ways[way].promised.pop();
      }
    }
  }
});

test("the ways fill in order, and a guest whom only one can reach gets it", () => {
  const lanes = {
    own: [lane({ perDay: 10 })],
    official: [lane({ cap: 50 })],
    sms: [lane({ perDay: 5 })],
  };
  const plan = planWays(situationOf(lanes), [...everyone(199), { open: ["own"] }], endOf(3));
  expect(tally(plan)).toEqual([30, 150, 15, 5]);
  expect(plan.at(-1)).toBe("own");
});

test("a scheduled plan uses none of the days before it starts", () => {
  const from = NOON + 2 * DAY;
  const situation = { ...situationOf({}), from };
  const start = { at: from, before: 4 };
  const timetable = jointTimetable(
    [lane({ perDay: 10 }), lane({ perDay: 10 })],
    span(99, NOON, start),
  );
  situation.ways.own = { ...timetable, promised: [{ count: 4, dueBy: 0 }], price: 0 };
  expect(tally(planWays(situation, everyone(50), endOf(3)))).toEqual([20, 0, 0, 30]);
  expect(lastLeavesAt(situation, "own", 1, endOf(3))).toBe(from);
});

test.each([
  ["today when the official number has room", { official: [lane({ cap: 2000 })] }, 1],
  ["a few days when that spares an SMS", { official: [lane({ cap: 250 })], sms: [lane()] }, 2],
  ["three days at most before SMS", { official: [lane({ cap: 50 })], sms: [lane()] }, 3],
  ["a week at most before the by-hand list", {}, 7],
])("with no day named, 500 guests get %s", (_name, lanes, day) => {
  const situation = situationOf({ own: [lane({ perDay: 10 })], ...lanes });
  const calendar = { zone: ZONE, limit: NOON + 30 * DAY };
  expect(chooseDeadline(situation, everyone(500), calendar)).toBe(endOf(day));
});

test("a chosen day leaves guests two days' notice, and a later one is offered only if it will do", () => {
  const situation = situationOf({ own: [lane({ perDay: 10 })] });
  const calendar = { zone: ZONE, limit: NOON + 5 * DAY };
  expect(chooseDeadline(situation, everyone(45), calendar)).toBe(endOf(3));
  expect(dayForAll(situation, everyone(45), calendar)).toBe(endOf(5));
  expect(dayForAll(situation, everyone(61), calendar)).toBeNull();
});
