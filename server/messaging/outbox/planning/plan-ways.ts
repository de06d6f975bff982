import { DAY } from "#shared/basics/dates";
import { WAYS, type Way, type WayOrHand } from "#shared/messaging/ways";
import { nextMidnight, type Timetable } from "./timetable.ts";

/** Messages that are queued on a way already. With a `dueBy` of zero they go before any other. */
export interface Promised {
  count: number;
  dueBy: number;
}

export interface Supply extends Timetable {
  promised: Promised[];
  /** Of one message, in thousandths of a riyal. */
  price: number;
}

/** All that a plan is made from. */
export interface Situation {
  now: number;
  /** The plan's messages are not due before this. */
  from: number;
  ways: Record<Way, Supply>;
  /** Null when spending has no ceiling. */
  budget: { leftToday: number; perDay: number } | null;
}

export interface Candidate {
  /** The ways that can reach this guest. */
  open: Way[];
  /** The way on which their message waits. It stays there while there is room. */
  current?: Way;
}

/**
 * Gives each candidate, in order, the first way that has room for them by the deadline, without
 * taking what has been promised to others.
 */
export function planWays(
  situation: Situation,
  candidates: Candidate[],
  deadline: number,
): WayOrHand[] {
  const room = new Map(WAYS.map((way) => [way, slotsFreeBy(situation, way, deadline)]));
  let money = moneyFreeBy(situation, deadline);
  const plan = candidates.map((): WayOrHand => "hand");

  const hasRoom = (way: Way): boolean =>
    (room.get(way) ?? 0) >= 1 && situation.ways[way].price <= money;

  function offer(index: number, way: Way): void {
    if (plan[index] !== "hand" || !hasRoom(way) || !candidates[index]?.open.includes(way)) return;
    plan[index] = way;
    room.set(way, (room.get(way) ?? 0) - 1);
    money -= situation.ways[way].price;
  }

  candidates.forEach(({ current }, index) => {
    if (current) offer(index, current);
  });
  for (const way of WAYS) {
    // Those whom the fewest ways can reach choose first.
    for (let ways = 1; ways <= WAYS.length; ways++) {
      for (let index = 0; index < candidates.length && hasRoom(way); index++) {
        if (candidates[index]?.open.length === ways) offer(index, way);
      }
    }
  }
  return plan;
}

/** When the last of `count` more messages would leave. Null if that is beyond the timetable. */
export function lastLeavesAt(
  { ways, from }: Situation,
  way: Way,
  count: number,
  deadline: number,
): number | null {
  const { slots, promised } = ways[way];
  const ahead = Math.max(totalDueBy(promised, deadline), countUpTo(slots, from - 1));
  return slots[ahead + count - 1] ?? null;
}

function slotsFreeBy({ ways, from }: Situation, way: Way, deadline: number): number {
  const { slots, promised } = ways[way];
  const usable = countUpTo(slots, deadline) - countUpTo(slots, from - 1);
  return Math.min(
    usable,
    freeBy((at) => countUpTo(slots, at), promised, deadline),
  );
}

function moneyFreeBy({ ways, budget, now, from }: Situation, deadline: number): number {
  if (!budget) return Infinity;
  const costs = Object.values(ways).flatMap(({ promised, price }) =>
    promised.map(({ count, dueBy }) => ({ count: count * price, dueBy })),
  );
  const midnightsUntil = (at: number): number => (nextMidnight(at) - nextMidnight(now)) / DAY;
  const budgetBy = (at: number): number => budget.leftToday + midnightsUntil(at) * budget.perDay;
  const idleDays = midnightsUntil(from);
  const lost = idleDays > 0 ? budget.leftToday + (idleDays - 1) * budget.perDay : 0;
  return Math.min(budgetBy(deadline) - lost, freeBy(budgetBy, costs, deadline));
}

/**
 * The nearest deadline goes first, so a new promise delays every later one. It may take only what
 * is spare by its own deadline and by each of theirs.
 */
function freeBy(supplyBy: (at: number) => number, promised: Promised[], deadline: number): number {
  const later = promised.map(({ dueBy }) => dueBy).filter((at) => at > deadline && at < Infinity);
  const spare = [deadline, ...new Set(later)].map((at) => supplyBy(at) - totalDueBy(promised, at));
  return Math.max(0, Math.min(...spare));
}

function totalDueBy(promised: Promised[], at: number): number {
  return promised.reduce((sum, { count, dueBy }) => sum + (dueBy <= at ? count : 0), 0);
}

function countUpTo(slots: number[], at: number): number {
  return slots.findLastIndex((slot) => slot <= at) + 1;
}
