import { eq } from "drizzle-orm";
import {
  gatewaySetting,
  priceOf,
  requirePayable,
} from "#server/business/billing/gateway/gateway-settings";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { found } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { readSetting } from "#server/platform/settings";
import type { PackageTerms } from "#shared/routes/storefront/admin";
import { type Package, packages } from "#shared/schema/storefront";

/** Creates a package, or replaces the terms of `packageId`. Its price is in the gateway's currency. */
export function savePackage(
  ctx: Context,
  admin: Actor | null,
  terms: PackageTerms,
  packageId?: string,
): Promise<Package> {
  return inTransaction(ctx, async (tx) => {
    const { currency } = priceOf(await readSetting(tx, gatewaySetting));
    requirePayable("price", terms.price, currency);
    const row = { ...terms, currency };
    const saved = found(
      packageId
        ? await tx.db.update(packages).set(row).where(eq(packages.id, packageId)).returning()
        : await tx.db.insert(packages).values(row).returning(),
      "لم نجد هذه الباقة.",
    );
    await recordAudit(tx, {
      action: saved.retired ? "package.retired" : "package.saved",
      actor: admin,
      detail: { messages: saved.messages, amount: saved.price, currency },
    });
    return saved;
  });
}
