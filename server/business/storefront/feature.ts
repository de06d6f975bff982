import { invoiceRecovered, paymentConfirmed } from "#server/business/billing/gateway/signals";
import type { Feature } from "#server/platform/feature";
import { handle } from "#server/platform/http/binding";
import { on } from "#server/platform/signals";
import * as admin from "#shared/routes/storefront/admin";
import { listPackages } from "#shared/routes/storefront/packages";
import * as buyer from "#shared/routes/storefront/purchases";
import { getSales } from "#shared/routes/storefront/sales";
import { listAllPackages, listPackagesOnSale } from "./packages/list-packages.ts";
import { savePackage } from "./packages/save-package.ts";
import { lookUpPurchase, returnFromGateway } from "./purchases/check-purchase.ts";
import { confirmPurchase, settlePurchase } from "./purchases/credit-purchase.ts";
import { getPurchase, listPurchases } from "./purchases/find-purchases.ts";
import { refundPurchase } from "./purchases/refund-purchase.ts";
import { recoverPurchase, startPurchase } from "./purchases/start-purchase.ts";
import { salesFigures } from "./sales-figures.ts";

export const storefrontFeature: Feature = {
  routes: [
    handle(listPackages, ({ ctx, input }) => listPackagesOnSale(ctx, input.audience)),
    handle(buyer.startPurchase, ({ ctx, actor, input }) => startPurchase(ctx, actor.id, input)),
    handle(buyer.listPurchases, ({ ctx, actor, input }) => listPurchases(ctx, actor.id, input)),
    handle(buyer.getPurchase, ({ ctx, actor, params }) =>
      getPurchase(ctx, params.invoiceId, actor.id),
    ),
    handle(buyer.purchaseCallback, async ({ ctx, params, input, response }) => {
      const screen = await returnFromGateway(ctx, params.invoiceId, input.paymentId);
      response.set("Cache-Control", "no-store").redirect(screen);
    }),

    handle(admin.listAllPackages, ({ ctx }) => listAllPackages(ctx)),
    handle(admin.createPackage, ({ ctx, actor, input }) => savePackage(ctx, actor, input)),
    handle(admin.updatePackage, ({ ctx, actor, params, input }) =>
      savePackage(ctx, actor, input, params.packageId),
    ),
    handle(admin.listAllPurchases, ({ ctx, input }) => listPurchases(ctx, null, input)),
    handle(admin.confirmPurchase, ({ ctx, actor, params, input }) =>
      confirmPurchase(ctx, actor, params.invoiceId, input.phone),
    ),
    handle(admin.refundPurchase, ({ ctx, actor, params }) =>
      refundPurchase(ctx, actor, params.invoiceId),
    ),
    handle(admin.lookUpPurchase, ({ ctx, input }) => lookUpPurchase(ctx, input.gatewayId)),
    handle(getSales, ({ ctx, input }) => salesFigures(ctx, input.by)),
  ],
  listeners: [
    on(paymentConfirmed, (tx, { invoice }) => settlePurchase(tx, invoice)),
    on(invoiceRecovered, (tx, { invoice, terms }) => recoverPurchase(tx, invoice, terms)),
  ],
};
