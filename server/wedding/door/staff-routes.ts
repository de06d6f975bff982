import { beginSignIn } from "#server/accounts/sign-in/sign-ins";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import * as contract from "#shared/routes/door/staff";
import { accountOfLink } from "./scanners/scanner-link.ts";
import { webManifest } from "./scanners/web-manifest.ts";
import { admitByPass, admitBySearch } from "./scans/admit-guest.ts";
import { syncDoor } from "./scans/sync-door.ts";

export const staffRoutes: Binding[] = [
  handle(contract.checkIn, ({ ctx, actor, input }) => admitByPass(ctx, actor.id, input)),
  handle(contract.admitGuest, ({ ctx, actor, params, input }) =>
    admitBySearch(ctx, actor.id, params.guestId, input),
  ),
  handle(contract.syncDoor, ({ ctx, actor, input }) => syncDoor(ctx, actor.id, input)),
  handleAction(contract.signInByLink, async ({ ctx, input, request }) =>
    beginSignIn(request, await accountOfLink(ctx, input.key)),
  ),
  handle(contract.scannerManifest, async ({ ctx, response }) =>
    response.type("application/manifest+json").json(webManifest(ctx.config.BRAND_NAME)),
  ),
];
