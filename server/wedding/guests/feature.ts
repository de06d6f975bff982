import type { Feature } from "#server/platform/feature";
import { type Binding, handle } from "#server/platform/http/binding";
import { limitExports } from "#server/platform/limit-exports";
import { DONE } from "#shared/routes/fields";
import { getFigures } from "#shared/routes/guests/figures";
import * as contract from "#shared/routes/guests/guests";
import * as selections from "#shared/routes/guests/selections";
import { answerForGuests } from "./answers/answer-for-guests.ts";
import { clearAnswer } from "./answers/clear-answer.ts";
import { recordAnswer } from "./answers/record-answer.ts";
import { addGuest } from "./edit/add-guest.ts";
import { copyGuests } from "./edit/copy-guests.ts";
import { deleteGuests } from "./edit/delete-guests.ts";
import { updateGuest } from "./edit/update-guest.ts";
import { updateGuests } from "./edit/update-guests.ts";
import { exportGuests } from "./export/export-guests.ts";
import { sendSpreadsheet } from "./export/spreadsheet.ts";
import { getGuest } from "./get-guest.ts";
import { eventFigures } from "./list/event-figures.ts";
import { listGroups } from "./list/list-groups.ts";
import { listGuestIds, listGuests } from "./list/list-guests.ts";
import { viewGuest, viewLink } from "./list/view-guest.ts";

const routes: Binding[] = [
  handle(contract.addGuest, async ({ ctx, actor, params, input }) =>
    viewGuest(ctx, await addGuest(ctx, actor.id, params.eventId, input)),
  ),
  handle(contract.listGuests, async ({ ctx, actor, params, input }) => {
    const { items, total } = await listGuests(ctx, actor.id, params.eventId, input);
    return { items: items.map((guest) => ({ ...guest, ...viewLink(ctx, guest) })), total };
  }),
  handle(contract.listGroups, ({ ctx, actor, params }) =>
    listGroups(ctx, actor.id, params.eventId),
  ),
  handle(contract.renameGuest, async ({ ctx, actor, params, input }) =>
    viewGuest(ctx, await updateGuest(ctx, actor.id, params.guestId, input)),
  ),
  handle(contract.updateGuest, async ({ ctx, actor, params, input }) =>
    viewGuest(ctx, await updateGuest(ctx, actor.id, params.guestId, input)),
  ),
  handle(contract.deleteGuest, async ({ ctx, actor, params }) => {
    const { guest } = await getGuest(ctx, actor.id, params.guestId);
    await deleteGuests(ctx, actor.id, guest.eventId, [guest.id]);
    return DONE;
  }),
  handle(contract.answerForGuest, async ({ ctx, actor, params, input }) => {
    const invitee = await getGuest(ctx, actor.id, params.guestId);
    const { guest } = await recordAnswer(ctx, invitee, { ...input, source: "host" });
    return viewGuest(ctx, guest);
  }),
  handle(contract.clearAnswer, async ({ ctx, actor, params }) =>
    viewGuest(ctx, await clearAnswer(ctx, actor.id, params.guestId)),
  ),
  handle(contract.exportGuests, ({ ctx, actor, params, input, response }) =>
    limitExports(actor.id, response, async () => {
      const sheet = await exportGuests(ctx, actor.id, params.eventId, input);
      await sendSpreadsheet(response, { ...sheet, format: input.format });
    }),
  ),
  handle(getFigures, ({ ctx, actor, params, input }) =>
    eventFigures(ctx, actor.id, params.eventId, input),
  ),

  handle(selections.listGuestIds, ({ ctx, actor, params, input }) =>
    listGuestIds(ctx, actor.id, params.eventId, input),
  ),
  handle(selections.updateGuests, async ({ ctx, actor, params, input }) => ({
    updated: await updateGuests(ctx, actor.id, params.eventId, input),
  })),
  handle(selections.answerForGuests, async ({ ctx, actor, params, input }) => ({
    updated: await answerForGuests(ctx, actor.id, params.eventId, input),
  })),
  handle(selections.deleteGuests, async ({ ctx, actor, params, input }) => ({
    deleted: await deleteGuests(ctx, actor.id, params.eventId, input.guestIds),
  })),
  handle(selections.copyGuests, ({ ctx, actor, params, input }) =>
    copyGuests(ctx, actor.id, params.eventId, input),
  ),
];

export const guestsFeature: Feature = { routes };
