import type { SQL } from "drizzle-orm";
import type { FailureReason } from "#server/messaging/manager/channel";
import { type Context, inTransaction } from "#server/platform/context";
import { fallBack } from "./change-way.ts";
import { moveMessages } from "./move-messages.ts";
import { optOut } from "./opt-outs.ts";
import { accountsOf } from "./payer.ts";

/** Fails a message, unless it can go another way. A guest who opted out on WhatsApp's side is remembered on ours. */
export function recordFailure(
  ctx: Context,
  which: SQL,
  reason: FailureReason | "kept_failing" | "spending_ceiling",
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    if (reason !== "opted_out" && (await fallBack(tx, which, reason))) return;
    const [message] = await moveMessages(tx, which, { status: "failed", reason });
    if (reason !== "opted_out" || !message) return;
    for (const accountId of accountsOf(message)) await optOut(tx, accountId, message.phone);
  });
}
