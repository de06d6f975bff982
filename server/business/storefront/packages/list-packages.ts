import { and, desc, eq } from "drizzle-orm";
import {
  gatewaySetting,
  paymentMode,
  priceOf,
} from "#server/business/billing/gateway/gateway-settings";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import type { PaymentMode } from "#shared/business/billing";
import type { Audience } from "#shared/business/storefront";
import { type List, wholeList } from "#shared/routes/fields";
import { type Package, packages } from "#shared/schema/storefront";

type Packages = List<Package> & { payment: PaymentMode };

/** A price set for another country is not on sale: 149 riyals must never become 149 dinars. */
export async function listPackagesOnSale(ctx: Context, audience: Audience): Promise<Packages> {
  const gateway = await readSetting(ctx, gatewaySetting);
  const items = await ctx.db
    .select()
    .from(packages)
    .where(
      and(
        eq(packages.audience, audience),
        eq(packages.retired, false),
        eq(packages.currency, priceOf(gateway).currency),
      ),
    )
    .orderBy(packages.messages, packages.price, packages.id);
  return { ...wholeList(items), payment: paymentMode(ctx, gateway) };
}

export async function listAllPackages(ctx: Context): Promise<Packages & { currency: string }> {
  const gateway = await readSetting(ctx, gatewaySetting);
  const items = await ctx.db
    .select()
    .from(packages)
    .orderBy(packages.retired, desc(packages.audience), packages.messages, packages.id);
  const { currency } = priceOf(gateway);
  return { ...wholeList(items), payment: paymentMode(ctx, gateway), currency };
}
