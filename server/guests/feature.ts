import { DONE } from "../../shared/routes/fields.ts";
import { getFigures } from "../../shared/routes/figures.ts";
import * as selections from "../../shared/routes/guest-selections.ts";
import * as contract from "../../shared/routes/guests.ts";
import type { Feature } from "../platform/feature.ts";
import { type Binding, handle } from "../platform/http/binding.ts";
import { addGuest } from "./add-guest.ts";
import { answerForGuests } from "./answer-for-guests.ts";
import { clearAnswer } from "./clear-answer.ts";
import { copyGuests } from "./copy-guests.ts";
import { deleteGuests } from "./delete-guests.ts";
import { eventFigures } from "./event-figures.ts";
import { exportGuests } from "./export-guests.ts";
import { getGuest } from "./get-guest.ts";
import { listGroups } from "./list-groups.ts";
import { listGuestIds, listGuests } from "./list-guests.ts";
import { recordAnswer } from "./record-answer.ts";
import { sendSpreadsheet } from "./spreadsheet.ts";
import { updateGuest } from "./update-guest.ts";
import { updateGuests } from "./update-guests.ts";
import { viewGuest } from "./view-guest.ts";

const routes: Binding[] = [
  handle(contract.addGuest, async ({ ctx, actor, params, input }) =>
    viewGuest(ctx, await addGuest(ctx, actor.id, params.eventId, input)),
  ),
  handle(contract.listGuests, async ({ ctx, actor, params, input }) => {
    const { items, total } = await listGuests(ctx, actor.id, params.eventId, input);
    return { items: items.map((guest) => viewGuest(ctx, guest)), total };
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
  handle(contract.exportGuests, async ({ ctx, actor, params, input, response }) => {
    const sheet = await exportGuests(ctx, actor.id, params.eventId, input);
    await sendSpreadsheet(response, { ...sheet, format: input.format });
  }),
  handle(getFigures, ({ ctx, actor, params }) => eventFigures(ctx, actor.id, params.eventId)),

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
