import { defineSignal } from "#server/platform/signals";
import type { PauseReason } from "#shared/messaging/numbers";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import type { Message } from "#shared/schema/outbox";

/** These messages have a new status. */
export const messagesMoved = defineSignal<{ messages: Message[] }>("messages.moved");

/** A number that was sending has been paused. */
export const numberPaused = defineSignal<{ number: WhatsAppNumber; reason: PauseReason }>(
  "number.paused",
);
