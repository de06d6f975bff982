import { eq } from "drizzle-orm";
import type { CardLayout } from "../../shared/card-layout.ts";
import { cards } from "../../shared/schema/cards.ts";
import { accessEvent } from "../events/access-event.ts";
import type { Context } from "../platform/context.ts";
import { conflict } from "../platform/errors.ts";
import { announce } from "../platform/live.ts";
import { requireCard } from "./find-card.ts";
import { stockLayout } from "./stock-designs.ts";

/** Null removes the layout. A stock design always shows a name, so it gets its default back. */
export async function setLayout(
  ctx: Context,
  actorId: string,
  eventId: string,
  layout: CardLayout | null,
): Promise<void> {
  const { event } = await accessEvent(ctx, actorId, eventId);
  const { id, type, design } = await requireCard(ctx, eventId);
  if (layout && type === "video") {
    throw conflict("video_card", "لا يمكن كتابة الأسماء على الفيديو. اختر صورة أو تصميمًا جاهزًا.");
  }
  await ctx.db
    .update(cards)
    .set({ layout: layout ?? (design && stockLayout(design)) })
    .where(eq(cards.id, id));
  announce(ctx, event.hostId, "events");
}
