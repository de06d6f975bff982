import { eq, ne, sql } from "drizzle-orm";
import { outbox } from "../../shared/schema/outbox.ts";
import type { Context } from "../platform/context.ts";
import type { Receipt } from "../whatsapp/channel.ts";
import { moveMessages } from "./move-messages.ts";
import { recordFailure } from "./record-failure.ts";

/** A receipt counts only on the number that sent the message. It also settles an `unknown`. */
export async function recordReceipt(
  ctx: Context,
  numberId: string,
  { messageId, status, reason = "rejected" }: Receipt,
): Promise<void> {
  const which = sql`${eq(outbox.wireId, messageId)} and ${eq(outbox.numberId, numberId)}
    and ${ne(outbox.status, "queued")}`;
  if (status === "failed") await recordFailure(ctx, which, reason);
  else await moveMessages(ctx, which, { status, reason: null });
}
