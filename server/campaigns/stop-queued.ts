import type { SQL } from "drizzle-orm";
import { moveMessages } from "../outbox/move-messages.ts";
import type { Context } from "../platform/context.ts";

/** `withdrawn` is for a message that no longer applies, which progress leaves out altogether. */
export type StopReason =
  "withdrawn" | "campaign_cancelled" | "event_cancelled" | "guest_deleted" | "account_suspended";

/** Cancels those of these messages that are still queued, and refunds the invitations. */
export async function stopQueued(
  ctx: Context,
  which: SQL | undefined,
  reason: StopReason,
): Promise<number> {
  if (!which) return 0;
  return (await moveMessages(ctx, which, { status: "cancelled", reason })).length;
}
