import type { Message } from "../../shared/schema/outbox.ts";
import { defineSignal } from "../platform/signals.ts";

/** These messages have a new status. */
export const messagesMoved = defineSignal<{ messages: Message[] }>("messages.moved");
