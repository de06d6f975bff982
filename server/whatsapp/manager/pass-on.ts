import { type Context, inTransaction } from "../../platform/context.ts";
import { sharedTransaction } from "../../platform/shared-transaction.ts";
import { emit } from "../../platform/signals.ts";
import type { ChannelEvent } from "../channel.ts";
import {
  contactsShared,
  type HeardOn,
  messageHeard,
  numberRestricted,
  receiptHeard,
} from "../signals.ts";

export type News = Exclude<ChannelEvent, { type: "qr" | "open" | "closed" }>;

/** Hands what a number heard to the features that listen for it, in one transaction. */
export function passOn(ctx: Context, number: HeardOn, event: News): Promise<void> {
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
