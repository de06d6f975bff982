import type { Feature } from "#server/platform/feature";
import { handle, handleAction } from "#server/platform/http/binding";
import { on } from "#server/platform/signals";
import { guestsMoved } from "#server/wedding/guests/signals";
import * as contract from "#shared/routes/tables";
import { addTables, deleteTables, updateTables } from "./edit-tables.ts";
import { followGuests } from "./follow-guests.ts";
import { fillTables, seatGuests } from "./seat-guests.ts";
import { getSeating } from "./view-seating.ts";

export const tablesFeature: Feature = {
  routes: [
    handle(contract.getSeating, ({ ctx, actor, params, input }) =>
      getSeating(ctx, actor.id, { ...input, ...params }),
    ),
    handle(contract.addTables, async ({ ctx, actor, params, input }) => ({
      names: await addTables(ctx, actor.id, { ...input, ...params }),
    })),
    handleAction(contract.updateTables, ({ ctx, actor, params, input }) =>
      updateTables(ctx, actor.id, { ...input, ...params }),
    ),
    handleAction(contract.deleteTables, ({ ctx, actor, params, input }) =>
      deleteTables(ctx, actor.id, { ...input, ...params }),
    ),
    handle(contract.seatGuests, ({ ctx, actor, params, input }) =>
      seatGuests(ctx, actor.id, { ...input, ...params }),
    ),
    handle(contract.fillTables, ({ ctx, actor, params, input }) =>
      fillTables(ctx, actor.id, { ...input, ...params }),
    ),
  ],
  listeners: [on(guestsMoved, followGuests)],
};
