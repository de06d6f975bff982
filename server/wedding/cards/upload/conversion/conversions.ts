import { and, eq, inArray, isNull, type SQL } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import type { AppError } from "#server/platform/errors";
import { cardConversionPieces, cardConversions } from "#shared/schema/card-conversions";

/** A worker has these in hand, or will. */
export const IS_QUEUED = inArray(cardConversions.status, ["waiting", "converting"]);

/** The condition for the conversion that would replace the event's own card, or this section's. */
export function conversionFor(eventId: string, sectionId?: string): SQL | undefined {
  return and(
    eq(cardConversions.eventId, eventId),
    sectionId ? eq(cardConversions.sectionId, sectionId) : isNull(cardConversions.sectionId),
  );
}

/** Its worker notices within seconds, and stops. */
export async function dropConversion(
  ctx: Context,
  eventId: string,
  sectionId?: string,
): Promise<void> {
  await ctx.db.delete(cardConversions).where(conversionFor(eventId, sectionId));
}

/** Keeps the reason for the host, and frees the video. */
export function failConversion(
  ctx: Context,
  id: string,
  { code, message }: AppError,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await tx.db
      .update(cardConversions)
      .set({ status: "failed", error: { code, message }, endsAt: null })
      .where(eq(cardConversions.id, id));
    await tx.db.delete(cardConversionPieces).where(eq(cardConversionPieces.conversionId, id));
  });
}

/** What has become of a video that was meant for some of these guests, and is not their card yet. */
export async function findUnreadyVideo(
  ctx: Context,
  eventId: string,
  guests: { sectionId: string | null }[],
): Promise<"converting" | "failed" | null> {
  const all = await ctx.db
    .select()
    .from(cardConversions)
    .where(eq(cardConversions.eventId, eventId));
  const theirs = all.filter(
    ({ sectionId }) => sectionId === null || guests.some((guest) => guest.sectionId === sectionId),
  );
  if (theirs.some(({ status }) => status === "failed")) return "failed";
  return theirs.some(({ status }) => status !== "uploading") ? "converting" : null;
}
