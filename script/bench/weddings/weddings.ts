import { sendingLimits } from "#server/messaging/outbox/pacing/limits";
import { SECOND } from "#shared/basics/dates";
import { setLimits } from "../../../tests/support/numbers.ts";
import type { Environment } from "../environment.ts";
import { atLeast, atMost, type Result } from "../results.ts";
import {
  describeProcessor,
  describeTimings,
  describeTraffic,
  describeTrial,
  faultsOf,
  fullness,
  p99Of,
} from "./judge.ts";
import { type SendingWedding, seedWeddings } from "./seed-weddings.ts";
import { MEAN_GAP_SECONDS } from "./stage.ts";
import { LIMITS } from "./traffic.ts";
import { type Plan, runTrial, type Trial } from "./trial.ts";

const TARGET = { weddings: 1000, memoryMb: 2000, seconds: 300 };
/** After a failure the next size is at most this share of the last, and aims at this fullness. */
const STEP_DOWN = { share: 0.8, fullness: 0.7 };
const FEWEST_WEDDINGS = 20;
const TWO_WORKERS = { weddings: 100, seconds: 20 };

export interface WeddingsOptions extends Partial<Plan> {
  /** The one size to try. Without it the size steps down from the target until one is held. */
  weddings?: number;
}

/** How many weddings this machine holds. The traffic is described in `traffic.ts`. */
export async function benchWeddings(
  env: Environment,
  { weddings: size, seconds = TARGET.seconds, workers = 1 }: WeddingsOptions,
): Promise<Result[]> {
  await setLimits(env, { ...sendingLimits.initial, quietFrom: 0, quietUntil: 0 });
  const weddings = await seedWeddings(env.ctx, size ?? TARGET.weddings);
  const trials = [await tryOut(env, weddings, { seconds, workers })];
  while (!size && faultsOf(trials.at(-1)).length > 0) {
    const smaller = nextSize(trials.at(-1));
    if (smaller < FEWEST_WEDDINGS) break;
    trials.push(await tryOut(env, weddings.slice(0, smaller), { seconds, workers }));
  }
  const results = resultsOf(trials, seconds);
  if (workers > 1) return [...results, sharingIn(trials.at(-1))];
  if (size) return results;
  const few = weddings.slice(0, TWO_WORKERS.weddings);
  const shared = await tryOut(env, few, { seconds: TWO_WORKERS.seconds, workers: 2 });
  return [...results, sharingIn(shared)];
}

async function tryOut(env: Environment, weddings: SendingWedding[], plan: Plan): Promise<Trial> {
  console.error(`Trying ${weddings.length} weddings.`);
  const trial = await runTrial(env, weddings, plan);
  console.error(describeTrial(trial));
  return trial;
}

/** An overloaded trial did only part of its work, so the estimate goes by what it did send. */
function nextSize(failed: Trial): number {
  const served = Math.min(failed.weddings, (failed.messages / failed.seconds) * MEAN_GAP_SECONDS);
  const estimate = (served * STEP_DOWN.fullness) / fullness(failed);
  return 10 * Math.floor(Math.min(estimate, failed.weddings * STEP_DOWN.share) / 10);
}

function resultsOf(trials: Trial[], seconds: number): Result[] {
  const last = trials.at(-1);
  const failed = trials.findLast((trial) => faultsOf(trial).length > 0);
  const gaveOut = failed ? `at ${failed.weddings}, ${faultsOf(failed).join(", ")}` : "none failed";
  const held = last === failed ? 0 : last.weddings;
  const { product, postgres } = last.memoryMb;
  const memory = `product ${Math.round(product)}, PostgreSQL ${Math.round(postgres)}`;
  const losses = trials.flatMap((trial) => trial.losses);
  const name = `${last.weddings} weddings`;
  return [
    atLeast(TARGET.weddings, `Weddings held for ${seconds} s`, held, gaveOut),
    atMost(TARGET.memoryMb, `${name}, resident memory (MB)`, product + postgres, memory),
    atMost(LIMITS.p99Ms, `${name}, p99 (ms)`, p99Of(last.timings), describeTimings(last)),
    atMost(
      LIMITS.lateMs / SECOND,
      `${name}, longest wait of a due message (s)`,
      last.lateMs / SECOND,
      describeTraffic(last),
    ),
    atMost(100, `${name}, processor in use (%)`, 100 * fullness(last), describeProcessor(last)),
    atMost(0, "Weddings, kinds of loss at any size", losses.length, losses.join(", ")),
  ];
}

function sharingIn({ messagesByWorker: counts, losses }: Trial): Result {
  const evenShare = counts.reduce((total, count) => total + count) / counts.length;
  const name = `${counts.length} workers, the fewest messages sent (× an even share)`;
  const detail = [`${counts.join(" and ")} messages`, ...losses].join(", ");
  const result = atLeast(0.7, name, Math.min(...counts) / evenShare, detail);
  return { ...result, met: result.met && losses.length === 0 };
}
