import { type SQL, sql } from "drizzle-orm";
import type { Receipt } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { outbox } from "#shared/schema/outbox";
import { deferDroppedMessage } from "./defer-message.ts";
import { prepareMove } from "./move-messages.ts";
import { recordFailure } from "./record-failure.ts";

// Wrapped so that the planner goes by the wire id, and never through all that the number has sent.
function sentBy(numberId: string | SQL, messageId: string | SQL): SQL {
  return sql`${outbox.wireId} = ${messageId}
    and (${outbox.numberId} = ${numberId} and ${outbox.status} <> 'queued') is true`;
}

function moveTo(status: "sent" | "delivered" | "read") {
  const types = { numberId: outbox.numberId, messageId: outbox.wireId };
  return prepareMove(status, types, ({ numberId, messageId }) => ({
    which: sentBy(numberId, messageId),
  }));
}

const MOVES = { sent: moveTo("sent"), delivered: moveTo("delivered"), read: moveTo("read") };

/** A receipt counts only on the number that sent the message. It also resolves an `unknown`. */
export async function recordReceipt(
  ctx: Context,
  numberId: string,
  { messageId, status, reason = "rejected", deferral }: Receipt,
): Promise<void> {
  if (status === "failed") {
    const which = sentBy(numberId, messageId);
    return deferral ? deferDroppedMessage(ctx, which, deferral) : recordFailure(ctx, which, reason);
  }
  await sharedTransaction(ctx, `message:${messageId}`, (tx) =>
    MOVES[status](tx, { numberId, messageId }),
  );
}
