import { eq } from "drizzle-orm";
import { accountResumed } from "#server/accounts/signals";
import { phoneOptedIn } from "#server/messaging/outbox/messages/opt-outs";
import type { Feature } from "#server/platform/feature";
import { handle } from "#server/platform/http/binding";
import { on } from "#server/platform/signals";
import * as contract from "#shared/routes/campaigns/call-list";
import { guests } from "#shared/schema/guests";
import { LOST_TO_SUSPENSION, listGuestsToCall, queueMissedNotices } from "./missed-notices.ts";

/** For guests whom the news of a change or a cancellation could not reach. */
export const missedNoticesFeature: Feature = {
  routes: [
    handle(contract.listGuestsToCall, ({ ctx, actor, params, input }) =>
      listGuestsToCall(ctx, actor.id, params.eventId, input),
    ),
  ],
  listeners: [
    on(accountResumed, (tx, { account }) => queueMissedNotices(tx, account.id, LOST_TO_SUSPENSION)),
    on(phoneOptedIn, (tx, { hostId, phone }) =>
      queueMissedNotices(tx, hostId, eq(guests.phone, phone)),
    ),
  ],
};
