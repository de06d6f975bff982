import { sql } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { outbox } from "#shared/schema/outbox";
import { moveMessages } from "./move-messages.ts";

/**
 * What was waiting in a backup may have left since. Showing it as `unknown` lets each host choose
 * to resend, where sending it again could reach a guest twice. Gives how many were marked.
 */
export function markQueuedUnknown(ctx: Context): Promise<number> {
  const due = sql`not ${outbox.byHand} and ${outbox.notBefore} <= ${ctx.clock.now()}`;
  return inTransaction(ctx, async (tx) => {
    await moveMessages(tx, due, { status: "sending" });
    return (await moveMessages(tx, due, { status: "unknown" })).length;
  });
}
