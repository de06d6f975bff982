import * as contract from "../../shared/routes/checkin.ts";
import { DONE } from "../../shared/routes/fields.ts";
import { beginSignIn } from "../accounts/sign-ins.ts";
import { type Binding, handle } from "../platform/http/binding.ts";
import { admitByPass, admitBySearch } from "./admit-guest.ts";
import { accountOfLink } from "./scanner-link.ts";
import { syncDoor } from "./sync-door.ts";
import { webManifest } from "./web-manifest.ts";

export const staffRoutes: Binding[] = [
  handle(contract.checkIn, ({ ctx, actor, input }) => admitByPass(ctx, actor.id, input)),
  handle(contract.admitGuest, ({ ctx, actor, params, input }) =>
    admitBySearch(ctx, actor.id, params.guestId, input),
  ),
  handle(contract.syncDoor, ({ ctx, actor, input }) => syncDoor(ctx, actor.id, input)),
  handle(contract.signInByLink, async ({ ctx, input, request }) => {
    await beginSignIn(request, await accountOfLink(ctx, input.key));
    return DONE;
  }),
  handle(contract.scannerManifest, async ({ ctx, response }) =>
    response.type("application/manifest+json").json(webManifest(ctx.config.BRAND_NAME)),
  ),
];
