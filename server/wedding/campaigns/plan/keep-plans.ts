import { MANAGERS_TOPIC } from "#server/messaging/manager/number-changed";
import { LIMITS_TOPIC } from "#server/messaging/outbox/pacing/limits";
import { PLANNER_TOPIC } from "#server/messaging/outbox/ways/channel-settings";
import type { Context } from "#server/platform/context";
import type { Stop } from "#server/platform/feature";
import { sleep } from "#server/platform/waiting";
import { WakeSignal } from "#server/platform/wake-signal";
import { SECOND } from "#shared/basics/dates";
import { planAgain } from "./plan-again.ts";

const ROUND_MS = 15 * SECOND;
/** However often it is woken, planning takes no more than a quarter of a worker's time. */
const REST_PER_MS_OF_WORK = 3;

/**
 * Plans again whenever a number or a limit changes, and in rounds besides. The rounds notice what
 * only time reveals, and make up for a wake-up that was lost in a crash.
 */
export async function keepPlans(ctx: Context): Promise<Stop> {
  const stopped = new AbortController();
  const wakeSignal = new WakeSignal();
  const subscriptions = [PLANNER_TOPIC, MANAGERS_TOPIC, LIMITS_TOPIC].map((topic) =>
    ctx.bus.subscribe(topic, () => wakeSignal.wake()),
  );

  async function run(): Promise<void> {
    while (!stopped.signal.aborted) {
      const startedAt = performance.now();
      await planAgain(ctx).catch((err) => ctx.log.warn({ err }, "a plan could not be checked"));
      const restMs = (performance.now() - startedAt) * REST_PER_MS_OF_WORK;
      await sleep(Math.min(restMs, ROUND_MS), stopped.signal);
      await wakeSignal.wait(ROUND_MS);
    }
  }

  const running = run();
  return async () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    stopped.abort();
    wakeSignal.wake();
    await running;
  };
}
