import { accountSuspended } from "../accounts/signals.ts";
import { eventCancelled, eventChanged, eventDeleting } from "../events/signals.ts";
import { guestAnswered, guestsChanged, guestsDeleting } from "../guests/signals.ts";
import { cancelForEvent, cancelForHost } from "../outbox/cancel-messages.ts";
import { messagesMoved } from "../outbox/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { on } from "../platform/signals.ts";
import { onGuestAnswered, onGuestsChanged, onGuestsDeleting } from "./guest-listeners.ts";
import { onMessagesMoved } from "./message-listeners.ts";
import { messageRoutes } from "./message-routes.ts";
import { onEventCancelled, onEventChanged } from "./queue-notices.ts";
import { campaignRoutes } from "./routes.ts";
import { timedMessagesJob } from "./timed-messages.ts";

export const campaignsFeature: Feature = {
  routes: [...campaignRoutes, ...messageRoutes],
  jobs: [timedMessagesJob],
  listeners: [
    on(eventChanged, (tx, { before, after }) => onEventChanged(tx, before, after)),
    on(eventCancelled, (tx, { event }) => onEventCancelled(tx, event)),
    on(eventDeleting, (tx, { event }) => cancelForEvent(tx, event.id, "event_cancelled")),
    on(guestsChanged, (tx, { event, guestIds }) => onGuestsChanged(tx, event, guestIds)),
    on(guestsDeleting, (tx, { event, guestIds }) => onGuestsDeleting(tx, event, guestIds)),
    on(guestAnswered, (tx, { event, guest }) => onGuestAnswered(tx, event, guest)),
    on(messagesMoved, (tx, { messages }) => onMessagesMoved(tx, messages)),
    on(accountSuspended, (tx, { account }) => cancelForHost(tx, account.id, "account_suspended")),
  ],
};
