import autocannon from "autocannon";
import { atLeast, atMost, median, type Result } from "./results.ts";
import { sideBySide } from "./rounds.ts";
import { STEADY_RATE, STEADY_REQUESTS, steadyP99 } from "./steady-load.ts";

const CONNECTIONS = 32;
const SECONDS = 2;
const WARM_UP = 2;
const ROUNDS = 5;

export interface Call {
  method: "GET" | "POST";
  path: string;
  headers?: Record<string, string>;
  body?: string;
}

/** One request is made of each item, in order. */
export interface Load<Item = never> {
  url: string;
  items: Item[];
  call(item: Item): Call;
}

export interface Throughput {
  perSecond: number;
  /** In milliseconds, at a steady rate. */
  p99: number;
  /** Includes the warm-up's requests, so that it can be compared with the database. */
  answered: number;
}

export function post(path: string, json: object, headers = {}): Call {
  const body = JSON.stringify(json);
  return {
    method: "POST",
    path,
    body,
    headers: { "content-type": "application/json", ...headers },
  };
}

/** Loads the servers in alternate rounds, then each at a steady rate. Any answer but 200 fails the run. */
export async function compareLoads(...loads: Load[]): Promise<Throughput[]> {
  const sides = loads.map((load) => {
    const items = load.items.slice(STEADY_REQUESTS);
    const share = Math.floor(items.length / (WARM_UP + ROUNDS));
    return () => runRound({ ...load, items: items.splice(0, share) });
  });
  const rounds = await sideBySide({ warmUp: 0, rounds: WARM_UP + ROUNDS }, sides);
  return Array.fromAsync(rounds, async (all, side) => ({
    perSecond: Math.round(median(all.slice(WARM_UP).map(({ perSecond }) => perSecond))),
    p99: await steadyP99({ ...loads[side], items: loads[side].items.slice(0, STEADY_REQUESTS) }),
    answered: all.reduce((sum, { answered }) => sum + answered, STEADY_REQUESTS),
  }));
}

/** `target` is the least share of the baseline's rate. */
export function resultsOf(
  name: string,
  target: number,
  ours: Throughput,
  bare: Throughput,
): Result[] {
  const rates = `${ours.perSecond}/s against ${bare.perSecond}/s`;
  return [
    atLeast(target, `${name} (× baseline rate)`, ours.perSecond / bare.perSecond, rates),
    atMost(
      50,
      `${name}, p99 (ms)`,
      ours.p99,
      `at ${STEADY_RATE}/s; baseline ${Math.round(bare.p99)} ms`,
    ),
  ];
}

/** A round ends early when its items run out, so that none is used twice. */
async function runRound({
  url,
  items,
  call,
}: Load): Promise<{ answered: number; perSecond: number }> {
  let answered = 0;
  const started = performance.now();
  let ended = started;
  let next = 0;
  const run = autocannon({
    url,
    connections: CONNECTIONS,
    duration: SECONDS,
    sampleInt: 100,
    maxOverallRequests: items.length - 2 * CONNECTIONS,
    requests: [{ setupRequest: (request) => ({ ...request, ...call(items[next++]) }) }],
  });
  run.on("response", () => {
    answered++;
    ended = performance.now();
  });
  const { errors, statusCodeStats } = await run;
  if (errors > 0 || Object.keys(statusCodeStats).join() !== "200") {
    throw new Error(`${errors} errors, and these answers: ${JSON.stringify(statusCodeStats)}`);
  }
  return { answered, perSecond: (1000 * answered) / (ended - started) };
}
