import { inArray } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";

export const NO_PAUSE = { pauseReason: null, pausedUntil: null };

/** The outbox pauses a number and its owner resumes it. Both store that here. */
export async function setPause(
  ctx: Context,
  numberIds: string[],
  { pauseReason, pausedUntil }: Pick<WhatsAppNumber, "pauseReason" | "pausedUntil">,
): Promise<void> {
  await ctx.db
    .update(numbers)
    .set({ pauseReason, pausedUntil })
    .where(inArray(numbers.id, numberIds));
}
