import { and, eq, inArray } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { cardFiles, cards } from "#shared/schema/cards";

/** Deletes the event's original uploads and counts them. The copies sized for WhatsApp stay. */
export async function dropOriginals(ctx: Context, eventId: string): Promise<number> {
  const ofEvent = ctx.db.select({ id: cards.id }).from(cards).where(eq(cards.eventId, eventId));
  const dropped = await ctx.db
    .delete(cardFiles)
    .where(and(eq(cardFiles.role, "original"), inArray(cardFiles.cardId, ofEvent)))
    .returning({ cardId: cardFiles.cardId });
  return dropped.length;
}
