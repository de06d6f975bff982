import autocannon from "autocannon";
import { median, percentile } from "./results.ts";
import { sideBySide } from "./rounds.ts";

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

/** Loads the servers in alternate rounds. Any answer but 200 fails the run. */
export async function compareLoads(...loads: Load[]): Promise<Throughput[]> {
  const sides = loads.map((load) => {
    const items = [...load.items];
    const share = Math.floor(items.length / (WARM_UP + ROUNDS));
    return () => runRound({ ...load, items: items.splice(0, share) });
  });
  return (await sideBySide({ warmUp: 0, rounds: WARM_UP + ROUNDS }, sides)).map((all) => {
    const rounds = all.slice(WARM_UP);
    return {
      perSecond: Math.round(median(rounds.map(({ perSecond }) => perSecond))),
      p99: percentile(
        rounds.flatMap(({ times }) => times),
        0.99,
      ),
      answered: all.flatMap(({ times }) => times).length,
    };
  });
}

/** A round ends early when its items run out, so that none is used twice. */
async function runRound({
  url,
  items,
  call,
}: Load): Promise<{ times: number[]; perSecond: number }> {
  const times: number[] = [];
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
  run.on("response", (_client, _status, _bytes, milliseconds) => {
    times.push(milliseconds);
    ended = performance.now();
  });
  const { errors, statusCodeStats } = await run;
  if (errors > 0 || Object.keys(statusCodeStats).join() !== "200") {
    throw new Error(`${errors} errors, and these answers: ${JSON.stringify(statusCodeStats)}`);
  }
  return { times, perSecond: (1000 * times.length) / (ended - started) };
}
