import { z } from "zod";
import { latinDigits } from "../../basics/arabic.ts";
import { AUDIENCES, HOLD_REASONS } from "../../business/storefront.ts";
import { topUpCount } from "../accounts/fields.ts";
import { money } from "../billing/money.ts";
import { line, listOf, paging } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";
import { packageOnSale, paymentMode } from "./packages.ts";
import { purchase } from "./purchases.ts";

const managedPackage = packageOnSale.extend({ audience: z.enum(AUDIENCES), retired: z.boolean() });
export type ManagedPackage = z.output<typeof managedPackage>;

const packageTerms = z.object({
  audience: z.enum(AUDIENCES).default("host"),
  name: line(60).min(1),
  messages: topUpCount,
  price: money.describe("In the currency of the gateway's country"),
  retired: z.boolean().default(false),
});
export type PackageTerms = z.output<typeof packageTerms>;

export const listAllPackages = defineRoute({
  method: "GET",
  path: "/api/admin/packages",
  summary: "Every package. One that is retired, or priced in another currency, is not on sale",
  roles: ["admin"],
  output: listOf(managedPackage).extend({ payment: paymentMode, currency: z.string() }),
});

export const createPackage = defineRoute({
  method: "POST",
  path: "/api/admin/packages",
  summary: "Put a package on sale",
  ...adminOnly,
  input: packageTerms,
  example: { name: "باقة العائلة", messages: 100, price: 149 },
  output: managedPackage,
});

export const updatePackage = defineRoute({
  method: "PUT",
  path: "/api/admin/packages/:packageId",
  summary: "Change or retire a package; purchases already begun keep their price and size",
  ...adminOnly,
  input: packageTerms,
  example: { name: "باقة العائلة", messages: 100, price: 129 },
  output: managedPackage,
});

const managedPurchase = purchase.extend({
  buyerName: z.string().nullable(),
  buyerPhone: z.string().nullable(),
  holdReason: z.enum(HOLD_REASONS).nullable(),
});
export type ManagedPurchase = z.output<typeof managedPurchase>;

export const listAllPurchases = defineRoute({
  method: "GET",
  path: "/api/admin/purchases",
  summary: "Every purchase, the held first",
  roles: ["admin"],
  live: ["account"],
  input: z.object(paging),
  example: {},
  output: listOf(managedPurchase),
});

export const confirmPurchase = defineRoute({
  method: "POST",
  path: "/api/admin/purchases/:invoiceId/credit",
  summary: "Credit a purchase, once. `phone` names who gets it when the buyer's account is gone",
  ...adminOnly,
  input: z.object({ phone: line(40).optional() }),
  example: {},
  output: managedPurchase,
});

export const refundPurchase = defineRoute({
  method: "POST",
  path: "/api/admin/purchases/:invoiceId/refund",
  summary: "Record a refund made in MyFatoorah's portal, and take back the package's messages",
  ...adminOnly,
  output: managedPurchase,
});

export const lookUpPurchase = defineRoute({
  method: "POST",
  path: "/api/admin/purchases/look-up",
  summary: "Check an invoice with MyFatoorah by its number there, even one that a restore has lost",
  ...adminOnly,
  input: z.object({
    gatewayId: line(30).overwrite(latinDigits).regex(/^\d+$/, "اكتب رقم الفاتورة بالأرقام"),
  }),
  example: { gatewayId: "7001234" },
  output: managedPurchase,
});
