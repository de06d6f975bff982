import { max, sql, sum } from "drizzle-orm";
import { notifyAdmins } from "#server/accounts/notify-admins";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { announce } from "#server/platform/live";
import { dayOf } from "#shared/basics/dates";
import { shopRefusals } from "#shared/schema/billing";

/** Counts a delivery with a wrong signature. The admins are told of the first one each day. */
export function recordRefusal(ctx: Context): Promise<void> {
  const lastAt = ctx.clock.now();
  const day = dayOf(lastAt);
  return inTransaction(ctx, async (tx) => {
    const { count } = only(
      await tx.db
        .insert(shopRefusals)
        .values({ day, count: 1, lastAt })
        .onConflictDoUpdate({
          target: shopRefusals.day,
          set: { count: sql`${shopRefusals.count} + 1`, lastAt },
        })
        .returning(),
    );
    if (count > 1) return;
    await notifyAdmins(
      tx,
      `shop-refused:${day}`,
      `رفضنا إشعارًا باسم المتجر لأن توقيعه لا يطابق السر. إن كان من متجركم فالطلبات المدفوعة لا تُحتسب، وسيوقف ووكومرس الخطاف. راجعوا السر:\n${tx.config.PUBLIC_URL}/admin/shop`,
    );
    announce(tx, null, "account");
  });
}

export async function countRefusals(ctx: Context): Promise<{ count: number; lastAt: Date } | null> {
  const { count, lastAt } = only(
    await ctx.db
      .select({ count: sum(shopRefusals.count).mapWith(Number), lastAt: max(shopRefusals.lastAt) })
      .from(shopRefusals),
  );
  return lastAt && { count, lastAt };
}

export async function clearRefusals(ctx: Context): Promise<void> {
  await ctx.db.delete(shopRefusals);
  announce(ctx, null, "account");
}
