import { sql } from "drizzle-orm";
import type { OpenNumber } from "#server/messaging/manager/open-number";
import { addToCounts } from "#server/messaging/manager/phone-history";
import { type Context, inTransaction } from "#server/platform/context";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { between } from "#server/platform/waiting";
import { dayOf, later, SECOND } from "#shared/basics/dates";
import { numbers } from "#shared/schema/numbers";
import { type Message, outbox } from "#shared/schema/outbox";
import { prepareMove } from "../messages/move-messages.ts";
import { OPTED_OUT } from "../messages/opt-outs.ts";
import { FIRST_BULK } from "../pacing/priorities.ts";
import { WAITING } from "../pacing/queue-conditions.ts";
import { addCost, fromRiyals } from "../ways/spending.ts";
import { wayOf } from "../ways/way-of.ts";
import type { SenderState } from "./sender-state.ts";

/** For a bulk message, adds `change` to the number's counts for the day and starts its next gap. */
export async function updatePacing(
  ctx: Context,
  state: SenderState,
  message: Message,
  change: 1 | 0 | -1,
): Promise<void> {
  if (message.priority < FIRST_BULK) return;
  const { number, limits } = state;
  const now = ctx.clock.now();
  state.history = await addToCounts(ctx, {
    phoneHash: number.phoneHash,
    day: dayOf(now),
    bulk: change,
    invitations: message.kind === "invitation" ? change : 0,
    nextBulkAt: later(now, between(limits.minGapSeconds, limits.maxGapSeconds) * SECOND),
  });
}

const CLAIM = {
  id: outbox.id,
  phone: outbox.phone,
  numberId: outbox.numberId,
  workerId: numbers.workerId,
  pauseReason: numbers.pauseReason,
  now: outbox.leftAt,
  cost: outbox.cost,
  way: outbox.via,
};

const moveToSending = prepareMove("sending", CLAIM, ({ now, cost, way, ...given }) => ({
  // Wrapped so that the planner goes by the id, and never through an index of the whole queue.
  which: sql`${outbox.id} = ${given.id} and (
    ${WAITING} and ${outbox.numberId} = ${given.numberId}
    and ${outbox.phone} = ${given.phone} and not ${OPTED_OUT}
    and ${outbox.notBefore} <= ${now} and coalesce(${outbox.expiresAt} > ${now}, true)
    and exists (select from numbers join workers on workers.id = numbers.worker_id
      where numbers.id = outbox.number_id and numbers.status = 'connected'
        and numbers.pause_reason is not distinct from ${given.pauseReason}
        and workers.id = ${given.workerId} and workers.expires_at > now())
  ) is true`,
  change: { leftAt: now, cost },
  way,
}));

class OverCeiling extends Error {}

/**
 * The point of no return: once this commits, the message is never sent again by itself. It gives
 * the message as it reads now, or nothing when the message, the lease or the number's pause has
 * changed meanwhile. A `cost` is counted in the same commit, which is undone if the message would
 * pass the ceiling and must not.
 */
export function claimMessage(
  ctx: Context,
  { number, workerId }: OpenNumber,
  state: SenderState,
  reserved: Message,
  cost: number | null = null,
): Promise<Message | "spending_ceiling" | undefined> {
  const { id, phone } = reserved;
  const way = wayOf(number);
  const sender = { numberId: number.id, workerId, pauseReason: state.number.pauseReason };
  const values = { id, phone, ...sender, now: ctx.clock.now(), cost, way };
  async function claim(tx: Context): Promise<Message | undefined> {
    const [message] = await moveToSending(tx, values);
    if (message) await updatePacing(tx, state, message, 1);
    return message;
  }
  if (cost === null) return sharedTransaction(ctx, `number:${number.id}`, claim);

  const ceiling = fromRiyals(state.settings.dailyCeiling ?? Infinity);
  return inTransaction(ctx, async (tx) => {
    const message = await claim(tx);
    if (!message) return undefined;
    const spent = await addCost(tx, message, way);
    const keepsToCeiling = message.hostId !== null || message.keepsToCeiling;
    if (keepsToCeiling && cost > 0 && spent > ceiling) throw new OverCeiling();
    return message;
  }).catch((error: unknown) => {
    if (error instanceof OverCeiling) return "spending_ceiling";
    throw error;
  });
}
