import type { SQL } from "drizzle-orm";
import { type Context, inTransaction } from "../platform/context.ts";
import type { FailureReason } from "../whatsapp/channel.ts";
import { moveMessages } from "./move-messages.ts";
import { optOut } from "./opt-outs.ts";

/** Fails a message. A guest who opted out on WhatsApp's side is remembered on ours. */
export function recordFailure(ctx: Context, which: SQL, reason: FailureReason): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const [message] = await moveMessages(tx, which, { status: "failed", reason });
    if (reason === "opted_out" && message?.hostId) await optOut(tx, message.hostId, message.phone);
  });
}
