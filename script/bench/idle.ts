import { setTimeout as sleep } from "node:timers/promises";
import { MINUTE } from "#shared/basics/dates";
import type { Environment } from "./environment.ts";
import type { Usage } from "./probe.ts";
import { atMost, type Result, rounded } from "./results.ts";
import { until } from "./rounds.ts";
import { seedHostsWithEvents } from "./seed.ts";
import { setUpWhatsApp, untilConnected } from "./whatsapp-setup.ts";

const NUMBERS = 500;
const RECONNECTS = 1000;
/** Long enough for every keep-alive and ping to happen once. */
const IDLE_MS = MINUTE;
const CONNECTION_LOST = 503;

export async function benchIdle(env: Environment): Promise<Result[]> {
  await using stack = new AsyncDisposableStack();
  const { whatsapp, product, baseline, link } = await setUpWhatsApp(stack, env);
  const usages = (when: "now" | "collected"): Promise<Usage[]> =>
    Promise.all([product.usage(when), baseline.usage(when)]);
  const growth = (from: Usage[], to: Usage[], key: keyof Usage, per: number): number[] =>
    to.map((usage, side) => rounded((usage[key] - from[side][key]) / per));

  const empty = await usages("collected");
  const phones = await link(await seedHostsWithEvents(env.ctx, NUMBERS));
  const linked = await usages("collected");
  await sleep(IDLE_MS);
  const [cpu, bareCpu] = growth(linked, await usages("now"), "cpuMs", IDLE_MS / 100);
  const rested = await usages("collected");
  const [each, bareEach] = growth(empty, rested, "residentMb", NUMBERS);

  const accounts = phones.map((phone) => whatsapp.account(phone));
  if (accounts.some(({ logins }) => logins !== 1)) throw new Error("A number dropped while idle.");
  for (let wave = 1; wave <= RECONNECTS / NUMBERS; wave++) {
    for (const { link } of accounts) link.end(CONNECTION_LOST);
    await until("every number is back", () => accounts.every(({ logins }) => logins > wave));
    await untilConnected(env, NUMBERS);
  }
  // Let the new sockets go idle, as they were for the first reading.
  await sleep(IDLE_MS / 2);
  const [before, after] = [rested[0], await product.usage("collected")];
  const change = (key: keyof Usage): string =>
    `${Math.round(before[key])} to ${Math.round(after[key])} MB`;

  return [
    atMost(2, "500 idle numbers, memory of each (MB)", each, `baseline ${bareEach} MB`),
    atMost(5, "500 idle numbers, processor (% of a core)", cpu, `baseline ${bareCpu}%`),
    atMost(
      1.05,
      "Heap after 1,000 reconnects (× before)",
      after.heapMb / before.heapMb,
      `${change("heapMb")}; resident ${change("residentMb")}`,
    ),
  ];
}
