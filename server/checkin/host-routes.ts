import * as contract from "../../shared/routes/door.ts";
import { DONE } from "../../shared/routes/fields.ts";
import { accessEvent } from "../events/access-event.ts";
import { notFound } from "../platform/errors.ts";
import { type Binding, handle } from "../platform/http/binding.ts";
import { countArrivals } from "./count-arrivals.ts";
import { createScanner } from "./create-scanner.ts";
import { listScanners } from "./get-scanners.ts";
import { listScans } from "./list-scans.ts";
import { printList } from "./print-list.ts";
import { reissueScanner } from "./reissue-scanner.ts";
import { revokeScanner } from "./revoke-scanner.ts";
import { undoScan } from "./undo-scan.ts";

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
  handle(contract.revokeScanner, async ({ ctx, actor, params }) => {
    await revokeScanner(ctx, actor, params.scannerId);
    return DONE;
  }),
  handle(contract.getArrivals, ({ ctx, actor, params }) =>
    countArrivals(ctx, actor.id, params.eventId),
  ),
  handle(contract.listScans, ({ ctx, actor, params, input }) =>
    listScans(ctx, actor.id, params.eventId, input),
  ),
  handle(contract.undoScan, async ({ ctx, actor, params }) => {
    const { event } = await accessEvent(ctx, actor.id, params.eventId);
    if (!(await undoScan(ctx, event, params.scanId))) throw notFound("لم نجد هذا الدخول في السجل.");
    return DONE;
  }),
  handle(contract.getPrintList, async ({ ctx, actor, params }) => ({
    guests: await printList(ctx, actor.id, params.eventId),
  })),
];
