import pLimit from "p-limit";
import { wakeManagers } from "#server/messaging/manager/number-changed";
import { LIMITS_TOPIC, sendingLimits } from "#server/messaging/outbox/pacing/limits";
import { getInviteCard } from "#shared/routes/invitation/page";
import { ApiClient } from "../../../tests/support/api-client.ts";
import { startWhatsApp } from "../../../tests/support/whatsapp/server.ts";
import { countOf, type Environment, select, startProduct } from "../environment.ts";
import type { Program } from "../launch.ts";
import { until } from "../rounds.ts";
import { untilConnected } from "../whatsapp-setup.ts";
import type { SendingWedding } from "./seed-weddings.ts";

const { minGapSeconds, maxGapSeconds } = sendingLimits.initial;
export const MEAN_GAP_SECONDS = (minGapSeconds + maxGapSeconds) / 2;

export interface Stage {
  whatsapp: Awaited<ReturnType<typeof startWhatsApp>>;
  workers: Program[];
}

/** New workers with these weddings' numbers connected, and their invitations held back. */
export async function setStage(
  stack: AsyncDisposableStack,
  env: Environment,
  weddings: SendingWedding[],
  workerCount: number,
): Promise<Stage> {
  await clearEarlierTrial(env, weddings);
  const whatsapp = await startWhatsApp({ decrypts: false, keeps: false });
  stack.defer(() => whatsapp.stop());
  stack.defer(() => select(env, "update numbers set status = 'stopped'"));
  const workers = await Array.fromAsync({ length: workerCount }, async () =>
    stack.use(await startProduct(env, { WHATSAPP_WS_URL: whatsapp.url })),
  );
  await until(
    "every worker has a lease",
    async () => (await countOf(env, "workers")) === workerCount,
  );
  await select(env, "update numbers set status = 'connecting' where id = any($1)", [
    weddings.map(({ numberId }) => numberId),
  ]);
  wakeManagers(env.ctx);
  await drawFirstCards(env, weddings, workers);
  await untilConnected(env, weddings.length);
  return { whatsapp, workers };
}

async function clearEarlierTrial(env: Environment, weddings: SendingWedding[]): Promise<void> {
  const eventIds = [weddings.map(({ eventId }) => eventId)];
  await select(env, "update numbers set status = 'stopped'");
  await holdInvitations(env);
  await select(env, "delete from outbox where status = 'queued' and not held");
  await select(env, "delete from scans where event_id = any($1)", eventIds);
  await select(
    env,
    "update guests set arrived_seats = 0 where event_id = any($1) and arrived_seats > 0",
    eventIds,
  );
}

/** A wedding's first card takes longest. Real weddings do not all begin in the same half minute. */
async function drawFirstCards(
  env: Environment,
  weddings: SendingWedding[],
  workers: Program[],
): Promise<void> {
  const guests = await select(
    env,
    `select (select token from guests where guests.event_id = cards.event_id limit 1)
    from cards where event_id = any($1) order by design, colourway`,
    [weddings.map(({ eventId }) => eventId)],
  );
  for (const { url } of workers) {
    await pLimit(2).map(guests, (guest) => new ApiClient(url).call(getInviteCard, guest));
  }
}

export async function holdInvitations(env: Environment): Promise<void> {
  const waiting = "status = 'queued' and kind = 'invitation' and not held";
  await select(env, `update outbox set held = true where ${waiting}`);
}

/** Each number starts somewhere in a gap, as if it had been sending for a while. */
export async function releaseInvitations(
  env: Environment,
  weddings: SendingWedding[],
): Promise<void> {
  await select(
    env,
    `with released as (
      update outbox set held = false where event_id = any($1) and status = 'queued')
    update phone_histories
    set next_bulk_at = clock_timestamp() + make_interval(secs => 2 + random() * $2)`,
    [weddings.map(({ eventId }) => eventId), MEAN_GAP_SECONDS],
  );
  env.ctx.bus.publish(LIMITS_TOPIC);
}
