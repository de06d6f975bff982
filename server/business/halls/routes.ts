import { searchHosts } from "#server/accounts/management/search-hosts";
import { resumeAccount, suspendAccount } from "#server/accounts/management/suspension";
import { updateAccount } from "#server/accounts/management/update-account";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { requirePhone } from "#server/platform/require-phone";
import * as look from "#shared/routes/hall-look";
import * as contract from "#shared/routes/halls";
import { getHall } from "./find-halls.ts";
import { comingEvents, hallStats } from "./hall-figures.ts";
import { getHallLook, readHallLogo, setHallLogo, setHallMap } from "./hall-look.ts";
import { deleteClient, topUpClient } from "./manage-client.ts";
import { setPromoLine } from "./update-hall.ts";
import { welcomeClient } from "./welcome-client.ts";

export const hallRoutes: Binding[] = [
  handle(contract.getHall, ({ ctx, actor }) => getHall(ctx, actor.id)),
  handleAction(contract.setPromoLine, ({ ctx, actor, input }) =>
    setPromoLine(ctx, actor, input.promoLine),
  ),
  handle(look.getHallLook, ({ ctx, actor }) => getHallLook(ctx, actor.id)),
  handleAction(look.setHallMap, ({ ctx, actor, input }) => setHallMap(ctx, actor, input.mapUrl)),
  handleAction(look.uploadHallLogo, ({ ctx, actor, bytes }) => setHallLogo(ctx, actor, bytes)),
  handleAction(look.removeHallLogo, ({ ctx, actor }) => setHallLogo(ctx, actor, null)),
  handle(look.getHallLogo, async ({ ctx, params, response }) => {
    const logo = await readHallLogo(ctx, params.hash);
    response
      .type("image/webp")
      .set("Cache-Control", "public, max-age=604800, immutable")
      .send(logo);
  }),
  handle(contract.getHallStats, ({ ctx, actor }) => hallStats(ctx, actor.id)),
  handle(contract.listHallEvents, ({ ctx, actor, input }) => comingEvents(ctx, actor.id, input)),
  handle(contract.listClients, ({ ctx, actor, input }) => searchHosts(ctx, input, actor.id)),
  handle(contract.createClient, ({ ctx, actor, input }) =>
    welcomeClient(ctx, actor, { ...input, phone: requirePhone(input.phone) }),
  ),
  handleAction(contract.updateClient, ({ ctx, actor, params, input }) =>
    updateAccount(ctx, actor, { accountId: params.clientId, hallId: actor.id }, input),
  ),
  handleAction(contract.topUpClient, ({ ctx, actor, params, input }) =>
    topUpClient(ctx, actor, params.clientId, input.amount),
  ),
  handleAction(contract.suspendClient, ({ ctx, actor, params }) =>
    suspendAccount(ctx, actor, params.clientId),
  ),
  handleAction(contract.resumeClient, ({ ctx, actor, params }) =>
    resumeAccount(ctx, actor, params.clientId),
  ),
  handleAction(contract.deleteClient, ({ ctx, actor, params }) =>
    deleteClient(ctx, actor, params.clientId),
  ),
];
