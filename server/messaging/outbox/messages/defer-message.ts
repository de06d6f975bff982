import { and, eq, gt, inArray, type SQL, sql } from "drizzle-orm";
import type { Deferral } from "#server/messaging/manager/channel";
import { type Context, inTransaction } from "#server/platform/context";
import { later } from "#shared/basics/dates";
import { type Message, outbox } from "#shared/schema/outbox";
import { wakePlanner } from "../ways/channel-settings.ts";
import { fallBack } from "./change-way.ts";
import { moveMessages, recallMessages } from "./move-messages.ts";
import { wakeSenders } from "./queue-messages.ts";
import { MAY_WAIT_FOR_RETRY } from "./still-wanted.ts";
import { newWireId } from "./wire-id.ts";

/** A message that is dropped again after this many further tries fails. */
const MAX_RETRIES = 3;

/**
 * Returns a message that certainly has not arrived to the queue, with its charge standing. It gets
 * a new wire id, so that a repeated report of the old attempt cannot disturb the next one.
 */
export function deferMessage(
  ctx: Context,
  which: SQL,
  { cause, afterMs }: Deferral,
  setbacks?: number,
): Promise<Message | undefined> {
  return inTransaction(ctx, async (tx) => {
    const [message] = await recallMessages(tx, which, {
      status: "queued",
      reason: cause,
      numberId: null,
      leftAt: null,
      notBefore: later(tx.clock.now(), afterMs),
      wireId: newWireId(),
      setbacks,
    });
    if (message) wakeSenders(tx, message.hostId);
    if (message?.movable) wakePlanner(tx);
    return message;
  });
}

/** For a message that the provider accepted and then dropped. It fails if it cannot go again. */
export function deferDroppedMessage(ctx: Context, which: SQL, deferral: Deferral): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const [dropped] = await tx.db.select({ setbacks: outbox.setbacks }).from(outbox).where(which);
    if (!dropped) return;
    const deferred =
      dropped.setbacks < MAX_RETRIES &&
      (await deferMessage(
        tx,
        sql`${which} and ${MAY_WAIT_FOR_RETRY}`,
        deferral,
        dropped.setbacks + 1,
      ));
    if (deferred || (await fallBack(tx, which, deferral.cause))) return;
    const reason = deferral.cause === "recipient_limit" ? deferral.cause : "rejected";
    await moveMessages(tx, which, { status: "failed", reason });
  });
}

/** Makes due the messages that wait for the provider. Those that it still holds will wait again. */
export async function releaseDeferred(ctx: Context): Promise<void> {
  const now = ctx.clock.now();
  const causes: Deferral["cause"][] = ["template_held", "account_limit"];
  const released = await ctx.db
    .update(outbox)
    .set({ notBefore: now })
    .where(
      and(eq(outbox.status, "queued"), inArray(outbox.reason, causes), gt(outbox.notBefore, now)),
    )
    .returning({ hostId: outbox.hostId });
  for (const hostId of new Set(released.map((row) => row.hostId))) wakeSenders(ctx, hostId);
}
