import { and, eq, inArray, isNull } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { SENT_STATUSES } from "#shared/basics/domain";
import { accounts } from "#shared/schema/accounts";
import { orders } from "#shared/schema/billing";
import type { Message } from "#shared/schema/outbox";

/**
 * Flags an order for the admin when its welcome failed or may not have been sent, because the
 * welcome holds the only copy of the buyer's code. A late receipt clears the flag.
 */
export async function flagLostWelcomes(tx: Context, moved: Message[]): Promise<void> {
  for (const { kind, status, phone } of moved) {
    const lost = status === "failed" || status === "unknown";
    if (kind !== "welcome" || !(lost || SENT_STATUSES.some((sent) => sent === status))) continue;
    const buyer = tx.db.select({ id: accounts.id }).from(accounts).where(eq(accounts.phone, phone));
    const { rowCount } = await tx.db
      .update(orders)
      .set({ problem: lost ? "welcome_lost" : null })
      .where(
        and(
          inArray(orders.accountId, buyer),
          eq(orders.status, "credited"),
          lost ? isNull(orders.problem) : eq(orders.problem, "welcome_lost"),
        ),
      );
    if (rowCount) announce(tx, null, "account");
  }
}
