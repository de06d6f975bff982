import { getFigures } from "#shared/routes/guests/figures";
import { listGuests as searchGuests } from "#shared/routes/guests/guests";
import { type Environment, select, signIn, startProduct } from "./environment.ts";
import { atMost, median, percentile, type Result, rounded } from "./results.ts";
import { sideBySide, timed } from "./rounds.ts";
import { listGuests, seedHostWithEvent } from "./seed.ts";

const ANSWERS = ["accepted", "pending", "accepted", "declined", "pending"];

const READS = [
  ["Search by family", searchGuests, { q: "العتيبي" }],
  ["Search by full name", searchGuests, { q: "نوره فهد الدوسري" }],
  ["Search by phone", searchGuests, { q: "4321" }],
  ["Figures", getFigures, {}],
] as const;

/** One request at a time, as a host makes them, to an event of 10,000 guests and one of 1,000. */
export async function benchSearch(env: Environment): Promise<Result[]> {
  await using product = await startProduct(env);
  const hosts = await Array.fromAsync([10_000, 1000], async (each) => {
    const wedding = await seedHostWithEvent(env.ctx);
    await listGuests(env.ctx, [wedding], { each, answers: ANSWERS });
    return { eventId: wedding.eventId, api: await signIn(product, wedding.code) };
  });
  await select(env, "analyze guests");

  const results: Result[] = [];
  for (const [name, route, input] of READS) {
    const times = await sideBySide(
      { warmUp: 50, rounds: 200 },
      hosts.map(
        ({ api, eventId }) =>
          () =>
            timed(() => api.call(route, { eventId, ...input })),
      ),
    );
    const [large, small] = times.map(median);
    const detail = `${rounded(large)} ms against ${rounded(small)} ms`;
    results.push(
      atMost(3, `${name} at 10,000 (× time at 1,000)`, large / small, detail),
      atMost(50, `${name} at 10,000, p95 (ms)`, percentile(times[0], 0.95)),
    );
  }
  return results;
}
