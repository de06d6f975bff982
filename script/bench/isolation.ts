import { setTimeout as sleep } from "node:timers/promises";
import { type Environment, select, signIn, startProduct } from "./environment.ts";
import type { Program } from "./launch.ts";
import { workOnLongList } from "./long-lists.ts";
import { atMost, type Result } from "./results.ts";
import { timed } from "./rounds.ts";
import { listGuests, seedHostWithEvent } from "./seed.ts";

const SLOWEST_PAGE_MS = 150;
const MEMORY_RISE_MB = 300;
const WARM_UP_PAGES = 200;
const PAUSE_MS = 5;

interface Disturbance {
  slowestMs: number;
  riseMb: number;
}

/**
 * One host works on a long list while another's guests open their pages, one after another. Each kind
 * of work gets a new process, so that none finds room that an earlier one left.
 */
export async function benchIsolation(
  env: Environment,
  sizes = [20_000, 50_000],
): Promise<Result[]> {
  const neighbour = await seedHostWithEvent(env.ctx);
  await listGuests(env.ctx, [neighbour], { each: WARM_UP_PAGES });
  const text = "select '/i/' || token as path from guests where event_id = $1";
  const pages = (await select<{ path: string }>(env, text, [neighbour.eventId])).map(
    ({ path }) => path,
  );

  const byKind = new Map<string, Disturbance[]>();
  for (const size of sizes) {
    const host = await seedHostWithEvent(env.ctx);
    for (const [kind, prepare] of Object.entries(workOnLongList(env, host, size))) {
      await using product = await startProduct(env);
      const work = await prepare(await signIn(product, host.code));
      byKind.set(kind, [...(byKind.get(kind) ?? []), await disturbanceBy(work, product, pages)]);
    }
  }

  return [...byKind].flatMap(([kind, bySize]) => {
    const worst = (target: number, name: string, figure: keyof Disturbance): Result => {
      const values = bySize.map((each) => each[figure]);
      const detail = values.map((value, at) => `${Math.round(value)} at ${sizes[at]}`).join(", ");
      return atMost(target, `${kind} (${name})`, Math.max(...values), detail);
    };
    return [
      worst(SLOWEST_PAGE_MS, "another's slowest page, ms", "slowestMs"),
      worst(MEMORY_RISE_MB, "rise in memory, MB", "riseMb"),
    ];
  });
}

async function disturbanceBy(
  work: () => Promise<unknown>,
  product: Program,
  pages: string[],
): Promise<Disturbance> {
  async function open(path: string): Promise<void> {
    const response = await fetch(product.url + path);
    await response.arrayBuffer();
    if (response.status !== 200) throw new Error(`A page answered ${response.status}.`);
  }
  for (const path of pages) await open(path);
  const before = (await product.usage("collected")).residentMb;

  const seen = { slowestMs: 0, riseMb: 0 };
  let isWorking = true;
  async function openPages(): Promise<void> {
    for (let count = 0; isWorking; count++) {
      const milliseconds = await timed(() => open(pages[count % pages.length]));
      seen.slowestMs = Math.max(seen.slowestMs, milliseconds);
      await sleep(PAUSE_MS);
    }
  }
  async function watchMemory(): Promise<void> {
    while (isWorking) {
      await sleep(20);
      seen.riseMb = Math.max(seen.riseMb, (await product.usage("now")).residentMb - before);
    }
  }
  const working = work().finally(() => {
    isWorking = false;
  });
  await Promise.all([working, openPages(), watchMemory()]);
  return seen;
}
