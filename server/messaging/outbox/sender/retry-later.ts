import { sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { later, MINUTE, SECOND } from "#shared/basics/dates";
import { type Message, outbox } from "#shared/schema/outbox";
import { recordFailure } from "../messages/record-failure.ts";

const WAITS_MS = [5 * SECOND, MINUTE, 5 * MINUTE, 30 * MINUTE];

/**
 * Delays a queued message that could not be prepared or sent, for longer each time, and finally
 * fails it. It would otherwise block its queue for ever. Any number may try it next.
 */
export async function retryLater(ctx: Context, { id, setbacks, via }: Message): Promise<void> {
  const which = sql`${outbox.id} = ${id} and ${outbox.status} = 'queued' and not ${outbox.byHand}
    and ${outbox.via} is not distinct from ${via}`;
  const waitMs = WAITS_MS[setbacks];
  if (waitMs === undefined) return recordFailure(ctx, which, "kept_failing");
  await ctx.db
    .update(outbox)
    .set({
      numberId: null,
      setbacks: setbacks + 1,
      notBefore: sql`greatest(${outbox.notBefore}, ${later(ctx.clock.now(), waitMs)})`,
    })
    .where(which);
}
