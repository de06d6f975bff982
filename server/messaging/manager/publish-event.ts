import { type Context, inTransaction } from "#server/platform/context";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { emit } from "#server/platform/signals";
import { cleanEvent, type InboundEvent } from "./clean-event.ts";
import {
  contactsShared,
  type HeardOn,
  messageHeard,
  numberRestricted,
  receiptHeard,
} from "./signals.ts";
import { isBadData } from "./storage-errors.ts";

/**
 * Hands an inbound event to the features that listen for it, in one transaction. Bad data is
 * cleaned or dropped, so a rejection means that the event should be offered again.
 */
export async function publishEvent(
  ctx: Context,
  number: HeardOn,
  event: InboundEvent,
): Promise<void> {
  const cleaned = cleanEvent(event, ctx.clock.now());
  try {
    if (cleaned) await emitEvent(ctx, number, cleaned);
  } catch (err) {
    if (!isBadData(err)) throw err;
    ctx.log.error({ err, numberId: number.id }, "an event with bad data was dropped");
  }
}

function emitEvent(ctx: Context, number: HeardOn, event: InboundEvent): Promise<void> {
  if (event.type === "receipt") {
    const { receipt } = event;
    return sharedTransaction(ctx, `message:${receipt.messageId}`, (tx) =>
      emit(tx, receiptHeard, { number, receipt }),
    );
  }
  return inTransaction(ctx, (tx) => {
    switch (event.type) {
      case "message":
        return emit(tx, messageHeard, { number, message: event.message });
      case "contacts":
        return emit(tx, contactsShared, { number, id: event.id, vcards: event.vcards });
      case "restricted":
        return emit(tx, numberRestricted, { number, restriction: event.restriction });
    }
  });
}
