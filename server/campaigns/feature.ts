import { eq } from "drizzle-orm";
import { outbox } from "../../shared/schema/outbox.ts";
import { accountSuspended } from "../accounts/signals.ts";
import { eventCancelled, eventChanged, eventDeleting } from "../events/signals.ts";
import { guestAnswered, guestsChanged, guestsDeleting } from "../guests/signals.ts";
import { messagesMoved } from "../outbox/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { on } from "../platform/signals.ts";
import { followAnswer, followDeletion, followEdits } from "./follow-guests.ts";
import { followMessages } from "./follow-messages.ts";
import { messageRoutes } from "./message-routes.ts";
import { passOnCancellation, passOnChange } from "./queue-notices.ts";
import { campaignRoutes } from "./routes.ts";
import { stopQueued } from "./stop-queued.ts";
import { timedMessagesJob } from "./timed-messages.ts";

export const campaignsFeature: Feature = {
  routes: [...campaignRoutes, ...messageRoutes],
  jobs: [timedMessagesJob],
  listeners: [
    on(eventChanged, (tx, { before, after }) => passOnChange(tx, before, after)),
    on(eventCancelled, (tx, { event }) => passOnCancellation(tx, event)),
    on(eventDeleting, (tx, { event }) =>
      stopQueued(tx, eq(outbox.eventId, event.id), "event_cancelled"),
    ),
    on(guestsChanged, (tx, { event, guestIds }) => followEdits(tx, event, guestIds)),
    on(guestsDeleting, (tx, { event, guestIds }) => followDeletion(tx, event, guestIds)),
    on(guestAnswered, (tx, { event, guest }) => followAnswer(tx, event, guest)),
    on(messagesMoved, (tx, { messages }) => followMessages(tx, messages)),
    on(accountSuspended, (tx, { account }) =>
      stopQueued(tx, eq(outbox.hostId, account.id), "account_suspended"),
    ),
  ],
};
