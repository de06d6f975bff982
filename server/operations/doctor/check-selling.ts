import { gatewaySetting, paymentMode } from "#server/business/billing/gateway/gateway-settings";
import { listPackagesOnSale } from "#server/business/storefront/packages/list-packages";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import type { PaymentMode } from "#shared/business/billing";
import type { Finding } from "./finding.ts";

const topic = "selling";

const PAYMENT_FINDINGS: Record<PaymentMode, Finding> = {
  live: { level: "ok", topic, text: "MyFatoorah is set up for real payments." },
  test: { level: "warn", topic, text: "MyFatoorah is in test mode. See /admin/payments." },
  off: {
    level: "warn",
    topic,
    text: "MyFatoorah is not set up, so nobody can pay here. See /admin/payments.",
    missing: true,
  },
};

/** Reads what is stored, and never calls the gateway. */
export async function checkPayments(ctx: Context): Promise<Finding[]> {
  return [PAYMENT_FINDINGS[paymentMode(ctx, await readSetting(ctx, gatewaySetting))]];
}

export async function checkPackages(ctx: Context): Promise<Finding[]> {
  const { total } = await listPackagesOnSale(ctx, "host");
  if (total > 0) return [{ level: "ok", topic, text: `Packages on sale to hosts: ${total}.` }];
  const text = "No package is on sale to hosts. See /admin/packages.";
  return [{ level: "warn", topic, text, missing: true }];
}
