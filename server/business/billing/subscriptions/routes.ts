import { eq } from "drizzle-orm";
import { addressOf } from "#server/platform/http/address";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { readSetting } from "#server/platform/settings";
import * as admin from "#shared/routes/billing/gateway";
import * as hall from "#shared/routes/billing/subscription";
import { subscriptionCancellations } from "#shared/schema/billing";
import { halls } from "#shared/schema/halls";
import { checkOrLeavePending } from "../gateway/check-payment.ts";
import { gatewaySetting, setGateway } from "../gateway/gateway-settings.ts";
import { listMethods } from "../gateway/myfatoorah.ts";
import { receiveEvent } from "../gateway/receive-event.ts";
import { confirmPayment } from "./credit-invoice.ts";
import { listInvoices } from "./list-invoices.ts";
import { requireMonthlyPrice, startPayment } from "./start-payment.ts";
import { cancelSubscription, getSubscription } from "./subscription.ts";

export const subscriptionRoutes: Binding[] = [
  handle(hall.getSubscription, ({ ctx, actor }) => getSubscription(ctx, actor.id)),
  handle(hall.cancelSubscription, ({ ctx, actor }) => cancelSubscription(ctx, actor)),
  handle(hall.listPayments, ({ ctx, actor, input }) => listInvoices(ctx, actor.id, input)),

  handle(hall.initiatePayment, async ({ ctx, actor, input: { paymentMethodId } }) => {
    const gateway = await readSetting(ctx, gatewaySetting);
    requireMonthlyPrice(gateway);
    return paymentMethodId === undefined
      ? { methods: await listMethods(ctx, gateway), paymentUrl: null }
      : { methods: [], paymentUrl: await startPayment(ctx, gateway, actor.id, paymentMethodId) };
  }),

  handle(hall.paymentCallback, async ({ ctx, input: { paymentId }, response }) => {
    const outcome = paymentId ? await checkOrLeavePending(ctx, "PaymentId", paymentId) : "failed";
    response.set("Cache-Control", "no-store").redirect(`/hall/billing?payment=${outcome}`);
  }),

  handleAction(hall.gatewayWebhook, ({ ctx, bytes, request }) =>
    receiveEvent(ctx, bytes, request.get("myfatoorah-signature") ?? "", addressOf(request)),
  ),

  handle(admin.getGateway, async ({ ctx }) => {
    const { token, webhookSecret, ...terms } = await readSetting(ctx, gatewaySetting);
    const cancellations = await ctx.db
      .select({ id: halls.id, name: halls.venue, endsAt: halls.subscriptionEndsAt })
      .from(subscriptionCancellations)
      .innerJoin(halls, eq(halls.id, subscriptionCancellations.hallId))
      .orderBy(halls.subscriptionEndsAt);
    const webhookUrl = ctx.config.PUBLIC_URL + hall.gatewayWebhook.path;
    return {
      ...terms,
      hasToken: !!token,
      hasWebhookSecret: !!webhookSecret,
      webhookUrl,
      cancellations,
    };
  }),

  handleAction(admin.setGateway, ({ ctx, actor, input }) => setGateway(ctx, actor, input)),

  handle(admin.testGateway, async ({ ctx }) => ({
    methods: await listMethods(ctx, await readSetting(ctx, gatewaySetting)),
  })),
  handle(admin.listInvoices, ({ ctx, input }) => listInvoices(ctx, null, input)),
  handle(admin.confirmPayment, ({ ctx, actor, params, input }) =>
    confirmPayment(ctx, actor, params.hallId, input.invoiceId),
  ),
];
