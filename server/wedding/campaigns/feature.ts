import { accountSuspended } from "#server/accounts/signals";
import { cancelForEvent, cancelForHost } from "#server/messaging/outbox/messages/cancel-messages";
import { messagesMoved } from "#server/messaging/outbox/messages/signals";
import type { Feature } from "#server/platform/feature";
import { on } from "#server/platform/signals";
import { eventCancelled, eventChanged, eventDeleting } from "#server/wedding/events/signals";
import {
  guestAnswered,
  guestsChanged,
  guestsDeleting,
  guestsMoved,
} from "#server/wedding/guests/signals";
import { onEventCancelled, onEventChanged, onGuestsMoved } from "./follow-ups/queue-notices.ts";
import { timedMessagesJob } from "./follow-ups/timed-messages.ts";
import { sweepFreeTests } from "./invitations/free-tests.ts";
import { messageRoutes } from "./message-routes.ts";
import { keepPlans } from "./plan/keep-plans.ts";
import { onGuestAnswered, onGuestsChanged, onGuestsDeleting } from "./queue/guest-listeners.ts";
import { onMessagesMoved } from "./queue/message-listeners.ts";
import { campaignRoutes } from "./routes.ts";

export const campaignsFeature: Feature = {
  routes: [...campaignRoutes, ...messageRoutes],
  jobs: [sweepFreeTests, timedMessagesJob],
  work: keepPlans,
  listeners: [
    on(eventChanged, (tx, { after, forGuests }) => onEventChanged(tx, after, forGuests)),
    on(guestsMoved, onGuestsMoved),
    on(eventCancelled, (tx, { event }) => onEventCancelled(tx, event)),
    on(eventDeleting, (tx, { event }) => cancelForEvent(tx, event.id, "event_cancelled")),
    on(guestsChanged, (tx, { event, guestIds }) => onGuestsChanged(tx, event, guestIds)),
    on(guestsDeleting, (tx, { event, guestIds }) => onGuestsDeleting(tx, event, guestIds)),
    on(guestAnswered, (tx, { event, guest }) => onGuestAnswered(tx, event, guest)),
    on(messagesMoved, (tx, { messages }) => onMessagesMoved(tx, messages)),
    on(accountSuspended, (tx, { account }) => cancelForHost(tx, account.id, "account_suspended")),
  ],
};
