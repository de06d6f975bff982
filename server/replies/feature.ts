import { guestAnswered } from "../guests/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { on } from "../platform/signals.ts";
import { messageHeard } from "../whatsapp/signals.ts";
import { answerDueChats } from "./answer-due-chats.ts";
import { clearInbox } from "./inbox.ts";
import { receiveMessage } from "./receive-message.ts";
import { routes } from "./routes.ts";
import { sweepChats } from "./sweep-chats.ts";

export const repliesFeature: Feature = {
  routes,
  listeners: [on(messageHeard, receiveMessage), on(guestAnswered, clearInbox)],
  jobs: [sweepChats],
  work: answerDueChats,
};
