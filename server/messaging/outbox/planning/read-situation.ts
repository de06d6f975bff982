import { type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { DAY, dayOf, SECOND } from "#shared/basics/dates";
import { CAPABILITIES } from "#shared/messaging/channels";
import { MAX_SMS_PARTS } from "#shared/messaging/sms/compose-sms";
import { nextSmsTime, SMS_COUNTRIES } from "#shared/messaging/sms/rules";
import type { Way } from "#shared/messaging/ways";
import { isQuiet } from "../pacing/limits.ts";
import { capacityOf, isPaced, type NumberRecord, pauseOf } from "../pacing/number-capacity.ts";
import { FIRST_BULK } from "../pacing/priorities.ts";
import { hasOwnNumber, PLANNED_INVITATION, WAITING } from "../pacing/queue-conditions.ts";
import { sendersOf, type Ways } from "../ways/read-ways.ts";
import { fromRiyals } from "../ways/spending.ts";
import type { Promised, Situation, Supply } from "./plan-ways.ts";
import { jointTimetable, type Lane } from "./timetable.ts";

const HORIZON_MS = 120 * DAY;
/** Allowed for one request to a provider, with the upload of a card. */
const REQUEST_MS = 500;
/** Allowed for looking a phone up and showing typing, on top of a paced number's gap. */
const TYPING_MS = 3 * SECOND;
const PLANNING_LOCK = 4_630_916;

export interface PlanRequest {
  /** How many messages are to be planned. */
  count: number;
  zone: string;
  from?: Date | null;
  /** When they are queued already: the condition that picks them, and the first one's position. */
  queued?: { which: SQL; position: number };
}

/** Plans take turns until their transaction ends, so that two cannot promise the same capacity. */
export async function lockPlanning(tx: Context): Promise<void> {
  await tx.db.execute(sql`select pg_advisory_xact_lock(${PLANNING_LOCK})`);
}

export async function readSituation(
  ctx: Context,
  ways: Ways,
  request: PlanRequest,
): Promise<Situation> {
  const now = ways.now.getTime();
  const from = Math.max(now, request.from?.getTime() ?? now);

  async function supplyOf(way: Way): Promise<Supply> {
    const senders = sendersOf(ways, way);
    const batches = senders.length > 0 ? await readBatches(ctx, ways, way, request) : [];
    const total = (some: Batch[]): number => some.reduce((sum, { count }) => sum + count, 0);
    const price = priceOf(ways, way);
    const lanes = senders.map((sender) => laneOf(ways, sender, request.zone, price));
    const start = { at: from, before: total(batches.filter(({ dueFrom }) => dueFrom < from)) };
    const span = { now, until: from + HORIZON_MS, most: total(batches) + request.count, start };
    return { ...jointTimetable(lanes, span), promised: batches, price };
  }

  const [own, official, sms] = [
    await supplyOf("own"),
    await supplyOf("official"),
    await supplyOf("sms"),
  ];
  return { now, from, budget: ways.budget, ways: { own, official, sms } };
}

/** An SMS is taken to be as long as it can be. */
export function priceOf(ways: Ways, way: Way): number {
  if (!sendersOf(ways, way).some(({ number }) => CAPABILITIES[number.channel].costsMoney)) return 0;
  const { officialPrice, smsPartPrice } = ways.settings;
  return way === "sms" ? fromRiyals(smsPartPrice) * MAX_SMS_PARTS : fromRiyals(officialPrice);
}

function laneOf(
  { limits, offer, gateway, budget, now }: Ways,
  record: NumberRecord,
  zone: string,
  price: number,
): Lane {
  const { number } = record;
  const gapSeconds = (limits.minGapSeconds + limits.maxGapSeconds) / 2;
  const pacedGapMs = gapSeconds * SECOND + (limits.minGapSeconds >= 1 ? TYPING_MS : REQUEST_MS);
  const rules = gateway?.number.id === number.id ? gateway.account : undefined;
  const isIllegal = (at: Date): boolean =>
    rules?.countries.some(
      (country) => nextSmsTime(rules, SMS_COUNTRIES[country].prefix, "invitation", at) > at,
    ) ?? false;
  return {
    gapMs: isPaced(number) ? pacedGapMs : REQUEST_MS,
    closedAt(at) {
      if (pauseOf(number, at)) return "paused";
      if (isQuiet(limits, at, zone)) return "quiet_hours";
      return isIllegal(at) ? "legal_hours" : null;
    },
    leftOn(at) {
      if (isPaced(number) || !budget || price === 0) {
        const { invitationsLeft, warmUpEndsAt } = capacityOf(record, limits, at);
        return { left: invitationsLeft, cause: warmUpEndsAt ? "warm_up" : "daily_cap" };
      }
      const money = dayOf(at) === dayOf(now) ? budget.leftToday : budget.perDay;
      return { left: Math.floor(money / price), cause: "spending_ceiling" };
    },
    rollingCap:
      offer?.numberId === number.id
        ? { limit: offer.dailyLimit, usedAt: offer.reachedAt.map((at) => at.getTime()) }
        : undefined,
  };
}

type Batch = Promised & { dueFrom: number };

/**
 * What waits on a way already. A host's numbers send in the order of queueing. The platform's send
 * the nearest deadline first, and invitations that were promised no day last.
 */
async function readBatches(
  ctx: Context,
  { hostId, now }: Ways,
  way: Way,
  { queued }: PlanRequest,
): Promise<Batch[]> {
  const earlier = queued ? sql`outbox.position < ${queued.position}` : sql`true`;
  const others = sql`(${queued?.which ?? sql`false`}) is not true`;
  const shared = sql`outbox.host_id is not null and outbox.priority >= ${FIRST_BULK} and ${others}`;
  const onWay = {
    own: sql`outbox.host_id = ${hostId} and outbox.kind = 'invitation' and ${earlier}
      and coalesce(outbox.via, 'own') = 'own'`,
    official: sql`${shared} and (outbox.via = 'official'
      or outbox.via is null and not ${hasOwnNumber(sql`outbox.host_id`)})`,
    sms: sql`${shared} and outbox.via = 'sms'`,
  }[way];
  const { rows } = await ctx.db.execute<{
    count: number;
    planned: boolean;
    reachBy: number | null;
    dueFrom: number;
  }>(sql`
    select count(*)::int as count, ${PLANNED_INVITATION} as planned,
      (extract(epoch from reach_by) * 1000)::float8 as "reachBy",
      (extract(epoch from min(not_before)) * 1000)::float8 as "dueFrom"
    from outbox where ${WAITING} and ${onWay}
    group by 2, reach_by, not_before > ${now}`);
  return rows.map(({ count, planned, reachBy, dueFrom }) => {
    const scheduled = dueFrom > now.getTime();
    if (way !== "own" && planned) return { count, dueFrom, dueBy: reachBy ?? Infinity };
    return { count, dueFrom, dueBy: scheduled ? (reachBy ?? dueFrom + DAY) : 0 };
  });
}
