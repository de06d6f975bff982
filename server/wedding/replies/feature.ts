import { messageHeard } from "#server/messaging/manager/signals";
import type { Feature } from "#server/platform/feature";
import { on } from "#server/platform/signals";
import { guestAnswered } from "#server/wedding/guests/signals";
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
