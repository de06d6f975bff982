import { and, desc, eq, getTableColumns, isNotNull, isNull, sql } from "drizzle-orm";
import { hasSystemNumber } from "#server/messaging/numbers/has-system-number";
import { addressOf } from "#server/platform/http/address";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { readSetting } from "#server/platform/settings";
import * as contract from "#shared/routes/billing/shop";
import { accounts } from "#shared/schema/accounts";
import { type Order, orders, shopDeliveries } from "#shared/schema/billing";
import { outbox } from "#shared/schema/outbox";
import { dismissOrder, enterOrder, replayOrder, takeBackOrder } from "./admin-orders.ts";
import { buyerPhones } from "./buyer-phones.ts";
import { receiveDelivery } from "./receive-delivery.ts";
import { clearRefusals, countRefusals } from "./refusals.ts";
import { packages, setPackages, shopSecret } from "./shop-settings.ts";

function viewOrder(order: Order): Order & { phoneChoices: string[] } {
  return { ...order, phoneChoices: order.problem === "ambiguous_phone" ? buyerPhones(order) : [] };
}

export const shopRoutes: Binding[] = [
  handleAction(contract.shopWebhook, ({ ctx, bytes, request }) =>
    receiveDelivery(ctx, {
      body: bytes,
      signature: request.get("x-wc-webhook-signature") ?? "",
      shop: request.get("x-wc-webhook-source") ?? "",
      topic: request.get("x-wc-webhook-topic") ?? "",
      address: addressOf(request),
    }),
  ),

  handle(contract.getShop, async ({ ctx }) => {
    const { body: _body, ...delivery } = getTableColumns(shopDeliveries);
    const waitingWelcome = and(
      isNull(outbox.hostId),
      eq(outbox.kind, "welcome"),
      eq(outbox.status, "queued"),
    );
    return {
      url: ctx.config.PUBLIC_URL + contract.shopWebhook.path,
      secret: await shopSecret(ctx),
      packages: await readSetting(ctx, packages),
      stuckWelcomes: (await hasSystemNumber(ctx)) ? 0 : await ctx.db.$count(outbox, waitingWelcome),
      refusals: await countRefusals(ctx),
      deliveries: await ctx.db
        .select(delivery)
        .from(shopDeliveries)
        .orderBy(desc(shopDeliveries.receivedAt))
        .limit(10),
    };
  }),

  handleAction(contract.clearShopRefusals, ({ ctx }) => clearRefusals(ctx)),

  handleAction(contract.setPackages, ({ ctx, actor, input }) =>
    setPackages(ctx, actor, input.packages),
  ),

  handle(contract.listOrders, async ({ ctx, input }) => {
    const which = input.needsAdmin ? isNotNull(orders.problem) : undefined;
    const items = await ctx.db
      .select({
        ...getTableColumns(orders),
        name: sql<string>`coalesce(${accounts.name}, ${orders.name})`,
        phone: sql<string>`coalesce(${accounts.phone}, ${orders.phone})`,
      })
      .from(orders)
      .leftJoin(accounts, eq(accounts.id, orders.accountId))
      .where(which)
      .orderBy(desc(orders.createdAt), orders.id)
      .limit(input.limit)
      .offset(input.offset);
    return { items: items.map(viewOrder), total: await ctx.db.$count(orders, which) };
  }),

  handle(contract.enterOrder, ({ ctx, actor, input }) =>
    enterOrder(ctx, actor, input).then(viewOrder),
  ),
  handle(contract.replayOrder, ({ ctx, actor, params, input }) =>
    replayOrder(ctx, actor, params.orderId, input.phone).then(viewOrder),
  ),
  handle(contract.dismissOrder, ({ ctx, actor, params }) =>
    dismissOrder(ctx, actor, params.orderId).then(viewOrder),
  ),
  handle(contract.takeBackOrder, ({ ctx, actor, params }) =>
    takeBackOrder(ctx, actor, params.orderId).then(viewOrder),
  ),
];
