import { searchHosts } from "#server/accounts/management/search-hosts";
import { resumeAccount, suspendAccount } from "#server/accounts/management/suspension";
import { updateAccount } from "#server/accounts/management/update-account";
import { type Binding, handle } from "#server/platform/http/binding";
import { requirePhone } from "#server/platform/require-phone";
import { DONE } from "#shared/routes/fields";
import * as contract from "#shared/routes/halls";
import { getHall } from "./find-halls.ts";
import { comingEvents, hallStats } from "./hall-figures.ts";
import { deleteClient, topUpClient } from "./manage-client.ts";
import { setPromoLine } from "./update-hall.ts";
import { welcomeClient } from "./welcome-client.ts";

export const hallRoutes: Binding[] = [
  handle(contract.getHall, ({ ctx, actor }) => getHall(ctx, actor.id)),
  handle(contract.setPromoLine, async ({ ctx, actor, input }) => {
    await setPromoLine(ctx, actor, input.promoLine);
    return DONE;
  }),
  handle(contract.getHallStats, ({ ctx, actor }) => hallStats(ctx, actor.id)),
  handle(contract.listHallEvents, ({ ctx, actor, input }) => comingEvents(ctx, actor.id, input)),
  handle(contract.listClients, ({ ctx, actor, input }) => searchHosts(ctx, input, actor.id)),
  handle(contract.createClient, ({ ctx, actor, input }) =>
    welcomeClient(ctx, actor, { ...input, phone: requirePhone(input.phone) }),
  ),
  handle(contract.updateClient, async ({ ctx, actor, params, input }) => {
    await updateAccount(ctx, actor, { accountId: params.clientId, hallId: actor.id }, input);
    return DONE;
  }),
  handle(contract.topUpClient, async ({ ctx, actor, params, input }) => {
    await topUpClient(ctx, actor, params.clientId, input.amount);
    return DONE;
  }),
  handle(contract.suspendClient, async ({ ctx, actor, params }) => {
    await suspendAccount(ctx, actor, params.clientId);
    return DONE;
  }),
  handle(contract.resumeClient, async ({ ctx, actor, params }) => {
    await resumeAccount(ctx, actor, params.clientId);
    return DONE;
  }),
  handle(contract.deleteClient, async ({ ctx, actor, params }) => {
    await deleteClient(ctx, actor, params.clientId);
    return DONE;
  }),
];
