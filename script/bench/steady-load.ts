import { setTimeout as sleep } from "node:timers/promises";
import { Pool } from "undici";
import type { Load } from "./load.ts";
import { percentile } from "./results.ts";

export const STEADY_RATE = 300;
const SECONDS = 10;
export const STEADY_REQUESTS = STEADY_RATE * SECONDS;

/**
 * The p99 in milliseconds at a fixed rate. A request is timed from when it was due, and does not wait
 * for earlier ones, so a stall counts against every request that it holds up.
 */
export async function steadyP99({ url, items, call }: Load): Promise<number> {
  const pool = new Pool(url);
  const started = performance.now();
  const answers: Promise<{ status: number; milliseconds: number }>[] = [];
  for (const [index, item] of items.entries()) {
    const due = started + (1000 * index) / STEADY_RATE;
    while (performance.now() < due) await sleep(1);
    const answer = pool.request(call(item)).then(async ({ statusCode, body }) => {
      await body.dump();
      return { status: statusCode, milliseconds: performance.now() - due };
    });
    answers.push(answer.catch(() => ({ status: 0, milliseconds: Infinity })));
  }
  const results = await Promise.all(answers);
  await pool.close();
  const failed = results.filter(({ status }) => status !== 200).length;
  if (failed > 0)
    throw new Error(`${failed} requests at a steady rate were not answered with 200.`);
  return percentile(
    results.map(({ milliseconds }) => milliseconds),
    0.99,
  );
}
