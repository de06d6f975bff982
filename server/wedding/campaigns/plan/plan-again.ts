import { eq, sql } from "drizzle-orm";
import { moveWaiting } from "#server/messaging/outbox/messages/change-way";
import { lockPlanning } from "#server/messaging/outbox/planning/read-situation";
import { wakePlanner } from "#server/messaging/outbox/ways/channel-settings";
import { type Context, inTransaction } from "#server/platform/context";
import { forEachDespiteFailures } from "#server/platform/jobs";
import { lockEvent } from "#server/wedding/events/lock-event";
import { events } from "#shared/schema/events";
import { outbox } from "#shared/schema/outbox";
import { findMoves, MOVABLE } from "./find-moves.ts";
import { tellHostOfMoves } from "./tell-host.ts";

/**
 * Checks every plan against the numbers and limits of this moment, and moves what no longer fits.
 * The farthest deadline gives way first. It is harmless to repeat, and to run on several workers.
 */
export async function planAgain(ctx: Context): Promise<void> {
  const planned = await ctx.db
    .select({ eventId: outbox.eventId })
    .from(outbox)
    .where(MOVABLE)
    .groupBy(outbox.eventId)
    .orderBy(sql`max(${outbox.reachBy}) desc nulls first, max(${outbox.position}) desc`);
  await forEachDespiteFailures(
    planned.flatMap(({ eventId }) => eventId ?? []),
    (eventId) => planEventAgain(ctx, eventId),
  );
}

async function planEventAgain(ctx: Context, eventId: string): Promise<void> {
  // Most plans still hold, and finding that out takes no lock.
  const [seen] = await ctx.db.select().from(events).where(eq(events.id, eventId));
  if (!seen || (await findMoves(ctx, seen)).length === 0) return;

  await inTransaction(ctx, async (tx) => {
    const event = await lockEvent(tx, eventId);
    if (!event) return;
    await lockPlanning(tx);
    const moves = await findMoves(tx, event);
    const alike = Map.groupBy(
      moves,
      ({ to, because, notBefore }) => `${to} ${because} ${+notBefore}`,
    );
    const movedIds = new Set<string>();
    for (const group of alike.values()) {
      const [first] = group;
      if (!first) continue;
      const ids = group.map(({ message }) => message.id);
      const change = { movedBecause: first.because, notBefore: first.notBefore };
      for (const { id } of await moveWaiting(tx, ids, first.to, change)) movedIds.add(id);
    }
    if (movedIds.size === 0) return;
    await tellHostOfMoves(
      tx,
      event,
      moves.filter(({ message }) => movedIds.has(message.id)),
    );
    // The event may have another campaign to plan.
    wakePlanner(tx);
  });
}
