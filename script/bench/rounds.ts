import { setTimeout as sleep } from "node:timers/promises";

/**
 * Runs the sides alternately, so that noise affects all alike, and returns each side's results. The
 * first `warmUp` rounds are dropped.
 */
export async function sideBySide<Sample>(
  { warmUp, rounds }: { warmUp: number; rounds: number },
  sides: (() => Promise<Sample>)[],
): Promise<Sample[][]> {
  const samples = sides.map((): Sample[] => []);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [index, side] of sides.entries()) samples[index].push(await side());
  }
  return samples.map((all) => all.slice(warmUp));
}

/** How many milliseconds `work` took. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = performance.now() + 120_000;
  while (!(await holds())) {
    if (performance.now() > deadline) throw new Error(`Gave up waiting until ${what}.`);
    await sleep(50);
  }
}
