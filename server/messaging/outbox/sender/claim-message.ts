import { sql } from "drizzle-orm";
import type { OpenNumber } from "#server/messaging/manager/open-number";
import { addToCounts } from "#server/messaging/manager/phone-history";
import type { Context } from "#server/platform/context";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { between } from "#server/platform/waiting";
import { dayOf, later, SECOND } from "#shared/basics/dates";
import { type Message, outbox } from "#shared/schema/outbox";
import { prepareMove } from "../messages/move-messages.ts";
import { OPTED_OUT } from "../messages/opt-outs.ts";
import { FIRST_BULK } from "../pacing/priorities.ts";
import { WAITING } from "../pacing/queue-conditions.ts";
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

const now = sql`${sql.placeholder("now")}::timestamptz`;

// Wrapped so that the planner goes by the id, and never through an index of the whole queue.
const moveToSending = prepareMove(
  sql`${outbox.id} = ${sql.placeholder("id")} and (
    ${WAITING} and ${outbox.numberId} = ${sql.placeholder("numberId")}
    and ${outbox.phone} = ${sql.placeholder("phone")} and not ${OPTED_OUT}
    and ${outbox.notBefore} <= ${now} and coalesce(${outbox.expiresAt} > ${now}, true)
    and exists (select from numbers join workers on workers.id = numbers.worker_id
      where numbers.id = outbox.number_id and numbers.status = 'connected'
        and workers.id = ${sql.placeholder("workerId")} and workers.expires_at > now())
  ) is true`,
  { status: "sending", leftAt: now },
);

/**
 * The point of no return: once this commits, the message is never sent again by itself. It gives
 * the message as it reads now, or nothing when the message or the lease changed since reserving.
 */
export function claimMessage(
  ctx: Context,
  { number, workerId }: OpenNumber,
  state: SenderState,
  reserved: Message,
): Promise<Message | undefined> {
  const { id, phone } = reserved;
  const values = { id, phone, numberId: number.id, workerId, now: ctx.clock.now() };
  return sharedTransaction(ctx, `number:${number.id}`, async (tx) => {
    const [message] = await moveToSending(tx, values);
    if (message) await updatePacing(tx, state, message, 1);
    return message;
  });
}
