import { eq, sql } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { optOuts } from "#shared/schema/outbox";
import { cancelForPhone } from "./cancel-messages.ts";

/** True of an outbox row whose phone has asked its host to stop. */
export const OPTED_OUT = sql<boolean>`exists (
  select from opt_outs where opt_outs.host_id = outbox.host_id and opt_outs.phone = outbox.phone)`;

/** Nothing of this host's reaches the phone again, not even an answer. What waits is cancelled. */
export function optOut(ctx: Context, hostId: string, phone: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const createdAt = tx.clock.now();
    await tx.db.insert(optOuts).values({ hostId, phone, createdAt }).onConflictDoNothing();
    await cancelForPhone(tx, { hostId, phone }, "opted_out");
    announce(tx, hostId, "guests");
  });
}

export async function optedOutPhones(ctx: Context, hostId: string): Promise<Set<string>> {
  const rows = await ctx.db
    .select({ phone: optOuts.phone })
    .from(optOuts)
    .where(eq(optOuts.hostId, hostId));
  return new Set(rows.map((row) => row.phone));
}
