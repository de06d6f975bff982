import { defineSignal } from "#server/platform/signals";
import type { StopReason } from "#shared/messaging/numbers";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import type { IncomingMessage, Receipt, Restriction } from "./channel.ts";

/** The number on which something was heard, whether over a socket or through a webhook. */
export type HeardOn = Pick<WhatsAppNumber, "id" | "hostId">;

export const receiptHeard = defineSignal<{ number: HeardOn; receipt: Receipt }>("whatsapp.receipt");

export const messageHeard = defineSignal<{ number: HeardOn; message: IncomingMessage }>(
  "whatsapp.message",
);

export const contactsShared = defineSignal<{ number: HeardOn; id: string; vcards: string[] }>(
  "whatsapp.contacts",
);

export const numberRestricted = defineSignal<{ number: HeardOn; restriction: Restriction }>(
  "whatsapp.restricted",
);

/** A linked number has stopped, or has been unreachable for some minutes. */
export const numberDropped = defineSignal<{ number: WhatsAppNumber; reason: StopReason }>(
  "whatsapp.dropped",
);

/** A link has just been completed. */
export const numberLinked = defineSignal<{ number: WhatsAppNumber }>("whatsapp.linked");

/** A phone asks for a message again. A listener calls `refuse` if the message no longer stands. */
export const resendAsked = defineSignal<{ outboxId: string; refuse(): void }>("whatsapp.resend");

/**
 * What the official number can carry has changed: a template's status or category, or a limit.
 * `widened` says that it can now carry something that it could not.
 */
export const officialOfferChanged = defineSignal<{ numberId: string; widened: boolean }>(
  "official.offer_changed",
);
