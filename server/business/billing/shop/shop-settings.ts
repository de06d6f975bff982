import { randomBytes } from "node:crypto";
import { z } from "zod";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { invalid } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import {
  readSetting,
  type Setting,
  writeSetting,
  writeSettingIfAbsent,
} from "#server/platform/settings";
import { type ShopPackage, shopPackage } from "#shared/routes/billing/shop";

const secret: Setting<string> = {
  key: "shop.secret",
  schema: z.string(),
  initial: "",
  secret: true,
};

export const packages: Setting<ShopPackage[]> = {
  key: "shop.packages",
  schema: z.array(shopPackage),
  initial: [],
};

/** A generated secret has letters and digits only, because WooCommerce's form alters symbols. */
export async function shopSecret(ctx: Context): Promise<string> {
  return (
    ctx.config.WOOCOMMERCE_WEBHOOK_SECRET ??
    ((await readSetting(ctx, secret)) ||
      writeSettingIfAbsent(ctx, secret, randomBytes(24).toString("hex")))
  );
}

export async function setPackages(ctx: Context, actor: Actor, list: ShopPackage[]): Promise<void> {
  const products = list.map(({ product }) => product.toLowerCase());
  const twice = list.find((_, index) => products.indexOf(products[index] ?? "") !== index);
  if (twice) throw invalid("duplicate_product", `المنتج ${twice.product} موجود في القائمة من قبل.`);
  await inTransaction(ctx, async (tx) => {
    await writeSetting(tx, packages, list);
    const summary = list.map(({ product, messages }) => `${product}=${messages}`).join(" ");
    await recordAudit(tx, {
      action: "shop.packages_changed",
      actor,
      detail: { packages: summary },
    });
  });
}
