import { sql } from "drizzle-orm";
import { savePackage } from "#server/business/storefront/packages/save-package";
import { type Context, inTransaction } from "#server/platform/context";
import { packages } from "#shared/schema/storefront";

const PACKAGES = [
  { audience: "host", name: "باقة الأهل", messages: 100, price: 99 },
  { audience: "host", name: "باقة الفرح", messages: 300, price: 249 },
  { audience: "host", name: "باقة الليلة الكبيرة", messages: 800, price: 549 },
  { audience: "hall", name: "باقة الشهر", messages: 2000, price: 999 },
  { audience: "hall", name: "باقة الموسم", messages: 10_000, price: 3999 },
] as const;

/** Apart from the first seeding, so that a demo made by an earlier release gains them too. */
export function seedPackages(ctx: Context): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext('demo seed'))`);
    if (await tx.db.$count(packages)) return;
    for (const terms of PACKAGES) await savePackage(tx, null, { ...terms, retired: false });
  });
}
