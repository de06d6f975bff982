import { contactOf, findContact } from "#server/accounts/find-contact";
import { accountDeletionStarted, accountSuspended } from "#server/accounts/signals";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import type { Feature } from "#server/platform/feature";
import { handle, handleAction } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { on } from "#server/platform/signals";
import { guestArrived } from "#server/wedding/door/signals";
import { accessEvent } from "#server/wedding/events/access-event";
import { announceToCohosts, announceToInviter } from "#server/wedding/events/announce-to-cohosts";
import { eventCancelled, eventChanged, eventDeleting } from "#server/wedding/events/signals";
import { viewCohost, viewCohosts } from "#server/wedding/events/view-cohost";
import { guestAnswered, guestsChanged, guestsDeleting } from "#server/wedding/guests/signals";
import * as contract from "#shared/routes/cohosts";
import { getEventContact } from "#shared/routes/contact";
import { wholeList } from "#shared/routes/fields";
import { guests } from "#shared/schema/guests";
import { addCohost } from "./add-cohost.ts";
import { leaveEveryEvent, removeCohost } from "./remove-cohost.ts";
import { updateCohost } from "./update-cohost.ts";
import { welcomeCohost } from "./welcome-cohost.ts";

export const cohostsFeature: Feature = {
  routes: [
    handle(contract.listCohosts, async ({ ctx, actor, params }) => {
      const { event } = await accessEvent(ctx, actor.id, params.eventId);
      return wholeList(await viewCohosts(ctx, event.id));
    }),
    handle(contract.addCohost, async ({ ctx, actor, params, input }) => {
      const cohost = await addCohost(ctx, actor, params.eventId, input);
      // Counting would take a different query for a phone that has an account.
      return { ...cohost, invitationsUsed: 0, guests: 0, seats: 0, acceptedSeats: 0 };
    }),
    handle(contract.updateCohost, async ({ ctx, actor, params, input }) =>
      viewCohost(ctx, await updateCohost(ctx, actor.id, params.cohostId, input)),
    ),
    handle(getEventContact, async ({ ctx, actor, params }) => {
      const options = { cohosts: true, evenSuspended: true };
      const { event, cohost } = await accessEvent(ctx, actor.id, params.eventId, options);
      const contact = cohost ? contactOf(ctx, "host", event.hostId) : findContact(ctx, actor.id);
      return { contact: await contact };
    }),
    handleAction(contract.removeCohost, ({ ctx, actor, params }) =>
      removeCohost(ctx, actor, params.cohostId),
    ),
  ],
  jobs: [welcomeCohost],
  listeners: [
    on(accountSuspended, (tx, { account }) => leaveEveryEvent(tx, account.id)),
    on(accountDeletionStarted, (tx, { account }) => leaveEveryEvent(tx, account.id)),
    on(eventChanged, (tx, { after }) => announceToCohosts(tx, after.id, "events")),
    on(eventCancelled, (tx, { event }) => announceToCohosts(tx, event.id, "events")),
    on(eventDeleting, (tx, { event }) => announceToCohosts(tx, event.id, "events", "account")),
    on(guestsChanged, (tx, { guestIds }) => announceToInviters(tx, guestIds)),
    on(guestsDeleting, (tx, { guestIds }) => announceToInviters(tx, guestIds)),
    on(guestAnswered, async (tx, { guest }) => announceToInviter(tx, guest, "guests")),
    on(guestArrived, async (tx, { guest }) => announceToInviter(tx, guest, "guests", "door")),
  ],
};

async function announceToInviters(tx: Context, guestIds: string[]): Promise<void> {
  const inviters = await tx.db
    .selectDistinct({ inviterId: guests.inviterId })
    .from(guests)
    .where(isAnyOf(guests.id, guestIds));
  // The event holds what is used of their allowances.
  for (const { inviterId } of inviters) if (inviterId) announce(tx, inviterId, "guests", "events");
}
