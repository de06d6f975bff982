import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { limitExports } from "#server/platform/limit-exports";
import { accessEvent } from "#server/wedding/events/access-event";
import { setCongratulation } from "#server/wedding/guests/answers/set-congratulation";
import { sendSpreadsheet } from "#server/wedding/guests/export/spreadsheet";
import { getGuest } from "#server/wedding/guests/get-guest";
import * as contract from "#shared/routes/invitation/congratulations";
import { congratulationSheet, listCongratulations } from "./congratulations.ts";

export const congratulationRoutes: Binding[] = [
  handle(contract.listCongratulations, async ({ ctx, actor, params, input }) =>
    listCongratulations(
      ctx,
      await accessEvent(ctx, actor.id, params.eventId, { cohosts: true }),
      input,
    ),
  ),
  handle(contract.exportCongratulations, async ({ ctx, actor, params, input, response }) =>
    limitExports(actor.id, response, async () => {
      const access = await accessEvent(ctx, actor.id, params.eventId, { cohosts: true });
      const sheet = await congratulationSheet(ctx, access);
      const name = `تهاني ${access.event.title}`;
      await sendSpreadsheet(response, { ...sheet, name, format: input.format });
    }),
  ),
  handleAction(contract.deleteCongratulation, async ({ ctx, actor, params }) =>
    setCongratulation(ctx, await getGuest(ctx, actor.id, params.guestId), ""),
  ),
];
