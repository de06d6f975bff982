import { setTimeout as sleep } from "node:timers/promises";
import { FIRST_BULK } from "#server/messaging/outbox/pacing/priorities";
import { MINUTE, SECOND } from "#shared/basics/dates";
import { type Environment, select, signIn } from "../environment.ts";
import { Crowd, type Timing } from "./crowd.ts";
import { watchOverview } from "./dashboards.ts";
import { keepListInStep, scanPasses } from "./doors.ts";
import { findLosses, type Seen } from "./find-losses.ts";
import { actAsGuest } from "./guests.ts";
import { coresUsed, type ProcessorUse, postgresMb, takeReading } from "./meter.ts";
import type { SendingWedding } from "./seed-weddings.ts";
import { holdInvitations, releaseInvitations, type Stage, setStage } from "./stage.ts";
import { LIMITS } from "./traffic.ts";

/** Not measured: by its end the first guests have answered and been sent their passes. */
const RUN_IN_MS = 15 * SECOND;
const LOOK_EVERY_MS = 2 * SECOND;
/** Too many requests are slow when their share is this, after at least so long. */
const CLEARLY_SLOW = { share: 0.05, afterMs: 15 * SECOND };

export interface Plan {
  seconds: number;
  workers: number;
}

interface Measures {
  /** Fewer than planned when the trial was given up. */
  seconds: number;
  timings: Timing[];
  messages: number;
  /** The longest that a due message waited. */
  lateMs: number;
  cores: ProcessorUse;
  memoryMb: { product: number; postgres: number };
}

export interface Trial extends Measures {
  weddings: number;
  /** Failed requests, and whatever was lost or doubled. */
  losses: string[];
  messagesByWorker: number[];
}

/** Runs these weddings on new workers, and then checks that nothing was lost. */
export async function runTrial(
  env: Environment,
  weddings: SendingWedding[],
  plan: Plan,
): Promise<Trial> {
  await using stack = new AsyncDisposableStack();
  const stage = await setStage(stack, env, weddings, plan.workers);
  const crowd = new Crowd(stage.workers.map(({ url }) => url));
  const seen = await gather(env, stage, crowd, weddings);
  await releaseInvitations(env, weddings);
  await sleep(RUN_IN_MS);
  const measures = await measure(env, stage, crowd, seen, plan);
  await Promise.all([holdInvitations(env), crowd.leave()]);
  const losses = await lossesOnceQuiet(env, seen);
  const failures = [...Map.groupBy(crowd.failures, String)].map(
    ([what, all]) => `${all.length} times ${what}`,
  );
  return {
    ...measures,
    weddings: weddings.length,
    losses: [...failures, ...losses],
    messagesByWorker: await countByWorker(env, seen),
  };
}

/** Starts the guests, doors and dashboards. What it gives is filled in as they go. */
async function gather(
  env: Environment,
  { whatsapp, workers }: Stage,
  crowd: Crowd,
  weddings: SendingWedding[],
): Promise<Seen> {
  const eventIds = weddings.map(({ eventId }) => eventId);
  const seen = {
    since: new Date(),
    eventIds,
    deliveries: [],
    uploads: 0,
    answers: [],
    admitted: 0,
  };
  const invitations = await select(
    env,
    `select wire_id, token from outbox join guests on guests.id = guest_id
    where outbox.event_id = any($1) and status = 'queued'`,
    [eventIds],
  );
  const tokens = new Map(invitations.map(({ wire_id, token }) => [wire_id, token]));
  whatsapp.on("upload", () => seen.uploads++);
  whatsapp.on("delivery", (delivery) => {
    seen.deliveries.push(delivery);
    const token = tokens.get(delivery.id);
    if (!token) return;
    crowd.add(async () => {
      const answer = await actAsGuest(crowd, whatsapp.account(delivery.from), delivery, token);
      if (answer) seen.answers.push(answer);
    });
  });

  for (const { eventId, code, doorCode, hasDashboardOpen } of weddings) {
    if (hasDashboardOpen) {
      const { cookie } = await signIn(workers[0], code);
      crowd.add(() => watchOverview(crowd, cookie, eventId));
    }
    if (!doorCode) continue;
    const { cookie } = await signIn(workers[0], doorCode);
    const accepted = "select pass from guests where event_id = $1 and rsvp = 'accepted'";
    const passes = (await select(env, accepted, [eventId])).map(({ pass }) => pass);
    crowd.add(() => keepListInStep(crowd, cookie));
    crowd.add(async () => {
      const admitted = await scanPasses(crowd, cookie, passes);
      seen.admitted += admitted;
    });
  }
  return seen;
}

/** Watches for the planned time, or until the trial can no longer be held. */
async function measure(
  env: Environment,
  { workers }: Stage,
  crowd: Crowd,
  { deliveries }: Seen,
  { seconds }: Plan,
): Promise<Measures> {
  const first = await takeReading(env, workers);
  const before = { requests: crowd.timings.length, messages: deliveries.length };
  let lateMs = 0;
  let productMb = 0;
  for (;;) {
    await sleep(LOOK_EVERY_MS);
    const reading = await takeReading(env, workers);
    const elapsedMs = reading.at - first.at;
    const timings = crowd.timings.slice(before.requests);
    lateMs = Math.max(lateMs, await longestWaitMs(env));
    productMb = Math.max(productMb, reading.productMb);
    const progress = elapsedMs / (seconds * SECOND);
    const hasFailed = lateMs > LIMITS.lateMs || isClearlySlow(timings, progress);
    if (progress < 1 && !(hasFailed && elapsedMs >= CLEARLY_SLOW.afterMs)) continue;
    return {
      seconds: elapsedMs / SECOND,
      timings,
      messages: deliveries.length - before.messages,
      lateMs,
      cores: coresUsed(first, reading),
      memoryMb: { product: productMb, postgres: postgresMb(env) },
    };
  }
}

/** Also true once the slow requests are a hundredth of all that the whole trial would make. */
function isClearlySlow(timings: Timing[], progress: number): boolean {
  const slow = timings.filter(({ milliseconds }) => milliseconds >= LIMITS.p99Ms).length;
  return slow / timings.length > Math.min(CLEARLY_SLOW.share, 0.01 / progress);
}

/** Every number has invitations waiting, so one is due as soon as its gap ends. */
async function longestWaitMs(env: Environment): Promise<number> {
  const [{ since }] = await select(
    env,
    `select least(
      (select min(next_bulk_at) from numbers join phone_histories using (phone_hash)
        where status <> 'stopped'),
      (select min(first.not_before) from numbers, lateral (
        select not_before from outbox
        where host_id = numbers.host_id and status = 'queued' and not held and not by_hand
          and priority < $1) first),
      (select min(due_at) from chats)) as since`,
    [FIRST_BULK],
  );
  return Math.max(0, Date.now() - since);
}

/** What is under way has a minute to finish. */
async function lossesOnceQuiet(env: Environment, seen: Seen): Promise<string[]> {
  const deadline = performance.now() + MINUTE;
  for (;;) {
    await sleep(LOOK_EVERY_MS);
    const losses = await findLosses(env, seen);
    if (losses.length === 0 || performance.now() > deadline) return losses;
  }
}

async function countByWorker(env: Environment, { deliveries }: Seen): Promise<number[]> {
  const rows = await select(
    env,
    `select count(sender)::int from workers left join numbers on worker_id = workers.id
    left join unnest($1::text[]) sender on sender = numbers.phone group by workers.id`,
    [deliveries.map(({ from }) => from)],
  );
  return rows.map(({ count }) => count);
}
