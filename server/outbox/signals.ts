import type { PauseReason } from "../../shared/numbers.ts";
import type { WhatsAppNumber } from "../../shared/schema/numbers.ts";
import type { Message } from "../../shared/schema/outbox.ts";
import { defineSignal } from "../platform/signals.ts";

/** These messages have a new status. */
export const messagesMoved = defineSignal<{ messages: Message[] }>("messages.moved");

/** A number that was sending has been paused. */
export const numberPaused = defineSignal<{ number: WhatsAppNumber; reason: PauseReason }>(
  "number.paused",
);
