import { and, eq } from "drizzle-orm";
import { numbers } from "../../shared/schema/numbers.ts";
import { pauseOf } from "../outbox/number-capacity.ts";
import { ownedBy } from "../outbox/number-records.ts";
import type { Context } from "../platform/context.ts";

/** Whether a sign-in code queued now would leave. */
export async function hasSystemNumber(ctx: Context): Promise<boolean> {
  const connected = await ctx.db
    .select()
    .from(numbers)
    .where(and(ownedBy(null), eq(numbers.forSystem, true), eq(numbers.status, "connected")));
  return connected.some((number) => !pauseOf(number, ctx.clock.now()));
}
