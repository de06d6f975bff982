import { and, eq, isNotNull, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { numbers } from "#shared/schema/numbers";
import { numberChanged } from "./number-changed.ts";

export const OUTDATED = and(eq(numbers.status, "stopped"), eq(numbers.stopReason, "outdated"));

export async function recordRefusedVersion(
  ctx: Context,
  numberId: string,
  version: string,
): Promise<void> {
  await ctx.db.update(numbers).set({ refusedVersion: version }).where(eq(numbers.id, numberId));
}

/** Dials each linked number that stopped as outdated, unless WhatsApp refused it this `version`. */
export async function redialOutdated(ctx: Context, version: string): Promise<void> {
  const revived = await ctx.db
    .update(numbers)
    .set({ status: "connecting", stopReason: null })
    .where(
      and(
        OUTDATED,
        isNotNull(numbers.phone),
        sql`${numbers.refusedVersion} is distinct from ${version}`,
      ),
    )
    .returning({ hostId: numbers.hostId });
  for (const number of revived) numberChanged(ctx, number);
}
