import { min } from "drizzle-orm";
import { z } from "zod";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { readSetting, type Setting, writeSettingIfAbsent } from "#server/platform/settings";
import { orders, shopDeliveries } from "#shared/schema/billing";

/** In milliseconds since 1970, and 0 until the first order arrives. */
const connectedAt: Setting<number> = { key: "shop.connected_at", schema: z.number(), initial: 0 };

/** When the oldest order or delivery reached us. It is stored, because those may be deleted. */
export async function connectedSince(tx: Context): Promise<Date> {
  const stored = await readSetting(tx, connectedAt);
  if (stored) return new Date(stored);

  const oldest = [
    only(await tx.db.select({ at: min(orders.createdAt) }).from(orders)),
    only(await tx.db.select({ at: min(shopDeliveries.receivedAt) }).from(shopDeliveries)),
  ];
  const first = Math.min(...oldest.map(({ at }) => (at ?? tx.clock.now()).getTime()));
  return new Date(await writeSettingIfAbsent(tx, connectedAt, first));
}
