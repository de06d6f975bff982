import { notFound } from "#server/platform/errors";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { printLooks } from "#server/wedding/cards/print-looks";
import { accessEvent } from "#server/wedding/events/access-event";
import * as contract from "#shared/routes/door/host";
import { countArrivals } from "./reports/count-arrivals.ts";
import { listScans } from "./reports/list-scans.ts";
import { printList } from "./reports/print-list.ts";
import { createScanner } from "./scanners/create-scanner.ts";
import { listScanners } from "./scanners/get-scanners.ts";
import { reissueScanner } from "./scanners/reissue-scanner.ts";
import { revokeScanner } from "./scanners/revoke-scanner.ts";
import { clearRehearsal } from "./scans/rehearsal.ts";
import { undoScan } from "./scans/undo-scan.ts";

export const hostRoutes: Binding[] = [
  handle(contract.listScanners, ({ ctx, actor, params, input }) =>
    listScanners(ctx, actor.id, params.eventId, input),
  ),
  handle(contract.createScanner, ({ ctx, actor, params, input }) =>
    createScanner(ctx, actor.id, params.eventId, input),
  ),
  handle(contract.reissueScanner, ({ ctx, actor, params }) =>
    reissueScanner(ctx, actor, params.scannerId),
  ),
  handleAction(contract.revokeScanner, ({ ctx, actor, params }) =>
    revokeScanner(ctx, actor, params.scannerId),
  ),
  handle(contract.getArrivals, ({ ctx, actor, params }) =>
    countArrivals(ctx, actor.id, params.eventId),
  ),
  handle(contract.listScans, ({ ctx, actor, params, input }) =>
    listScans(ctx, actor.id, params.eventId, input),
  ),
  handleAction(contract.undoScan, async ({ ctx, actor, params }) => {
    const { event } = await accessEvent(ctx, actor.id, params.eventId);
    if (!(await undoScan(ctx, event, params.scanId))) throw notFound("لم نجد هذا الدخول في السجل.");
  }),
  handle(contract.clearRehearsal, async ({ ctx, actor, params }) => ({
    cleared: await clearRehearsal(ctx, actor.id, params.eventId),
  })),
  handle(contract.getPrintList, async ({ ctx, actor, params }) => ({
    guests: await printList(ctx, actor.id, params.eventId),
    looks: await printLooks(ctx, actor.id, params.eventId),
  })),
];
