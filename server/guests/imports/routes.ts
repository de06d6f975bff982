import { DONE } from "../../../shared/routes/fields.ts";
import * as contract from "../../../shared/routes/guest-imports.ts";
import { type Binding, handle } from "../../platform/http/binding.ts";
import { finishImport } from "./finish-import.ts";
import { reviseImport, startImport } from "./preview-import.ts";
import type { ReaderPool } from "./reader-pool.ts";
import {
  countSharedContacts,
  discardSharedContacts,
  loadSharedContacts,
} from "./shared-contacts.ts";

export function importRoutes(readers: ReaderPool): Binding[] {
  return [
    handle(contract.startImport, ({ ctx, actor, params, bytes }) =>
      startImport(ctx, readers, actor.id, params.eventId, { bytes }),
    ),
    handle(contract.reviseImport, ({ ctx, actor, params, input }) =>
      reviseImport(ctx, readers, actor.id, params.importId, input),
    ),
    handle(contract.finishImport, ({ ctx, actor, params, input }) =>
      finishImport(ctx, actor.id, params.importId, input),
    ),
    handle(contract.countSharedContacts, ({ ctx, actor }) => countSharedContacts(ctx, actor.id)),
    handle(contract.importSharedContacts, async ({ ctx, actor, params }) =>
      startImport(ctx, readers, actor.id, params.eventId, await loadSharedContacts(ctx, actor.id)),
    ),
    handle(contract.discardSharedContacts, async ({ ctx, actor }) => {
      await discardSharedContacts(ctx, actor.id);
      return DONE;
    }),
  ];
}
