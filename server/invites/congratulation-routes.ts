import { DONE } from "../../shared/routes/fields.ts";
import * as contract from "../../shared/routes/wishes.ts";
import { accessEvent } from "../events/access-event.ts";
import { getGuest } from "../guests/get-guest.ts";
import { setCongratulation } from "../guests/set-congratulation.ts";
import { sendSpreadsheet } from "../guests/spreadsheet.ts";
import { type Binding, handle } from "../platform/http/binding.ts";
import { congratulationRows, listCongratulations } from "./congratulations.ts";

export const congratulationRoutes: Binding[] = [
  handle(contract.listCongratulations, async ({ ctx, actor, params, input }) =>
    listCongratulations(ctx, await accessEvent(ctx, actor.id, params.eventId), input),
  ),
  handle(contract.exportCongratulations, async ({ ctx, actor, params, input, response }) => {
    const access = await accessEvent(ctx, actor.id, params.eventId);
    const rows = await congratulationRows(ctx, access);
    const name = `تهاني ${access.event.title}`;
    await sendSpreadsheet(response, { name, format: input.format, rows });
  }),
  handle(contract.deleteCongratulation, async ({ ctx, actor, params }) => {
    await setCongratulation(ctx, await getGuest(ctx, actor.id, params.guestId), "");
    return DONE;
  }),
];
