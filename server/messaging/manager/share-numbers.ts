import { and, desc, eq, inArray, isNull, lt, type SQL, sql } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { announce } from "#server/platform/live";
import { numbers, type WhatsAppNumber, workers } from "#shared/schema/numbers";
import { wakeManagers } from "./number-changed.ts";

/** A number that some worker should be holding. */
export const NEEDS_WORKER = sql`(${numbers.status} in ('linking', 'connecting', 'connected') or ${numbers.logoutDue})`;

export type HeldNumber = Pick<
  WhatsAppNumber,
  "id" | "channel" | "status" | "pairingPhone" | "pairingCode"
>;

/** Takes free numbers up to an even share, and gives all that the worker holds. */
export async function takeShare(
  ctx: Context,
  workerId: number,
): Promise<{ held: HeldNumber[]; share: number }> {
  const { rows } = await ctx.db.execute<{ share: number; own: number; free: number }>(sql`
    select ceil(count(*)::float / greatest((select count(*) from ${workers}), 1))::int as share,
      count(*) filter (where ${numbers.workerId} = ${workerId})::int as own,
      count(*) filter (where ${numbers.workerId} is null)::int as free
    from ${numbers} where ${NEEDS_WORKER}`);
  const { share, own, free } = only(rows);
  if (free > 0 && own < share) {
    const chosen = ctx.db
      .select({ id: numbers.id })
      .from(numbers)
      .where(and(NEEDS_WORKER, isNull(numbers.workerId)))
      .limit(share - own)
      .for("no key update", { skipLocked: true });
    await ctx.db
      .update(numbers)
      .set({ workerId })
      .where(sql`${numbers.id} = any(array(${chosen}))`);
  }
  const { id, channel, status, pairingPhone, pairingCode } = numbers;
  const held = await ctx.db
    .select({ id, channel, status, pairingPhone, pairingCode })
    .from(numbers)
    .where(and(NEEDS_WORKER, eq(numbers.workerId, workerId)))
    // System numbers are restored first and handed over last: sign-in codes wait on them.
    .orderBy(desc(numbers.forSystem), numbers.createdAt);
  return { held, share };
}

/** Frees numbers whose sockets are closed, for any worker to take. */
export async function releaseNumbers(ctx: Context, which: SQL | undefined): Promise<void> {
  const wasUp = sql`${numbers.status} = 'connected'`;
  const released = await ctx.db
    .update(numbers)
    .set({
      workerId: null,
      status: sql`case when ${wasUp} then 'connecting' else ${numbers.status} end`,
      downSince: sql`case when ${wasUp} then ${ctx.clock.now()} else ${numbers.downSince} end`,
    })
    .where(which)
    .returning({ hostId: numbers.hostId });
  for (const { hostId } of released) announce(ctx, hostId, "numbers");
  wakeManagers(ctx);
}

/** Ends every lease that has run out, and also this worker's when one is named. */
export async function endLeases(ctx: Context, workerId?: number): Promise<void> {
  const expired = lt(workers.expiresAt, sql`now()`);
  const over = workerId ? sql`${expired} or ${workers.id} = ${workerId}` : expired;
  if ((await ctx.db.$count(workers, over)) === 0) return;
  await inTransaction(ctx, async (tx) => {
    const rows = await tx.db.select().from(workers).where(over).for("update", { skipLocked: true });
    const ids = rows.map((worker) => worker.id);
    await releaseNumbers(tx, inArray(numbers.workerId, ids));
    await tx.db.delete(workers).where(inArray(workers.id, ids));
  });
}
