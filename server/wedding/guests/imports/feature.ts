import type { Feature } from "#server/platform/feature";
import { handle, handleAction } from "#server/platform/http/binding";
import * as contract from "#shared/routes/guests/imports";
import { finishImport } from "./finish-import.ts";
import { reviseImport, startImport } from "./preview-import.ts";
import { ReaderPool } from "./reader-pool.ts";
import {
  countSharedContacts,
  discardSharedContacts,
  keepSharedContacts,
  loadSharedContacts,
} from "./shared-contacts.ts";
import { sweepImports } from "./sweep-imports.ts";

export function importsFeature(): Feature {
  const readers = new ReaderPool();
  const routes = [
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
    handleAction(contract.discardSharedContacts, ({ ctx, actor }) =>
      discardSharedContacts(ctx, actor.id),
    ),
  ];
  return { routes, listeners: [keepSharedContacts], jobs: [sweepImports] };
}
