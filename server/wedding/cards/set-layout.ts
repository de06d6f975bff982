import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import { announceToCohosts } from "#server/wedding/events/announce-to-cohosts";
import { cards } from "#shared/schema/cards";
import type { CardLayout } from "#shared/wedding/card-layout";
import { layoutToStore } from "./drawing/stock-designs.ts";
import { requireOwnCard } from "./find-card.ts";

/** Null removes the layout. A stock design always shows a name, so it gets its default back. */
export async function setLayout(
  ctx: Context,
  actorId: string,
  eventId: string,
  layout: CardLayout | null,
  sectionId?: string,
): Promise<void> {
  const { event } = await accessEvent(ctx, actorId, eventId);
  const card = await requireOwnCard(ctx, eventId, sectionId);
  if (layout && card.type === "video") {
    throw conflict("video_card", "لا يمكن كتابة الأسماء على الفيديو. اختر صورة أو تصميمًا جاهزًا.");
  }
  await ctx.db
    .update(cards)
    .set({ layout: layoutToStore(card, layout) })
    .where(eq(cards.id, card.id));
  announce(ctx, event.hostId, "events");
  await announceToCohosts(ctx, event.id, "events");
}
