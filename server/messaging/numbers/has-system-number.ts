import { and, eq } from "drizzle-orm";
import { pauseOf } from "#server/messaging/outbox/pacing/number-capacity";
import { ownedBy } from "#server/messaging/outbox/pacing/number-records";
import type { Context } from "#server/platform/context";
import { numbers } from "#shared/schema/numbers";

/** Whether a sign-in code queued now would leave. */
export async function hasSystemNumber(ctx: Context): Promise<boolean> {
  const connected = await ctx.db
    .select()
    .from(numbers)
    .where(and(ownedBy(null), eq(numbers.forSystem, true), eq(numbers.status, "connected")));
  return connected.some((number) => !pauseOf(number, ctx.clock.now()));
}
