import { accountDeletionStarted } from "#server/accounts/signals";
import type { Feature } from "#server/platform/feature";
import { handle, handleAction } from "#server/platform/http/binding";
import { on } from "#server/platform/signals";
import * as contract from "#shared/routes/events";
import { wholeList } from "#shared/routes/fields";
import * as sections from "#shared/routes/sections";
import { accessEvent, inviterAccess } from "./access-event.ts";
import { cancelEvent } from "./cancel-event.ts";
import { createEvent } from "./create-event.ts";
import { deleteEvent, eraseHostEvents } from "./delete-event.ts";
import { createSection, deleteSection, updateSection } from "./edit-sections.ts";
import { listEvents } from "./list-events.ts";
import { getSection, listSections } from "./list-sections.ts";
import { updateEvent } from "./update-event.ts";
import { viewAccess, viewEvent } from "./view-event.ts";

export const eventsFeature: Feature = {
  routes: [
    handle(contract.listEvents, async ({ ctx, actor, input }) => {
      const { items, total } = await listEvents(ctx, actor.id, input);
      const views = [];
      for (const event of items) {
        const inviterId = event.hostId === actor.id ? null : actor.id;
        views.push(await viewAccess(ctx, await inviterAccess(ctx, event, inviterId)));
      }
      return { items: views, total };
    }),
    handle(contract.createEvent, async ({ ctx, actor, input }) =>
      viewEvent(ctx, await createEvent(ctx, actor.id, input)),
    ),
    handle(contract.getEvent, async ({ ctx, actor, params }) => {
      const options = { cohosts: true, evenSuspended: true };
      return viewAccess(ctx, await accessEvent(ctx, actor.id, params.eventId, options));
    }),
    handle(contract.updateEvent, async ({ ctx, actor, params, input }) =>
      viewEvent(ctx, await updateEvent(ctx, actor.id, params.eventId, input)),
    ),
    handle(contract.cancelEvent, async ({ ctx, actor, params }) =>
      viewEvent(ctx, await cancelEvent(ctx, actor.id, params.eventId)),
    ),
    handleAction(contract.deleteEvent, ({ ctx, actor, params }) =>
      deleteEvent(ctx, actor.id, params.eventId),
    ),

    handle(sections.listSections, async ({ ctx, actor, params }) =>
      wholeList(
        await listSections(
          ctx,
          await accessEvent(ctx, actor.id, params.eventId, { cohosts: true }),
        ),
      ),
    ),
    handle(sections.createSection, async ({ ctx, actor, params, input }) =>
      getSection(ctx, actor.id, await createSection(ctx, actor.id, params.eventId, input)),
    ),
    handle(sections.updateSection, async ({ ctx, actor, params, input }) => {
      await updateSection(ctx, actor.id, params.sectionId, input);
      return getSection(ctx, actor.id, params.sectionId);
    }),
    handleAction(sections.deleteSection, ({ ctx, actor, params }) =>
      deleteSection(ctx, actor.id, params.sectionId),
    ),
  ],
  listeners: [on(accountDeletionStarted, (tx, { account }) => eraseHostEvents(tx, account.id))],
};
