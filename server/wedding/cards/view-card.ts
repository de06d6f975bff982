import { and, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { accessEvent, inviterShown } from "#server/wedding/events/access-event";
import { readGuestEvent } from "#server/wedding/events/event-for-guest";
import { type CardView, getCardFile, getCardOriginal, getCardPreview } from "#shared/routes/cards";
import { requestFor } from "#shared/routes/route";
import { cardFiles } from "#shared/schema/cards";
import { cardVersion } from "./drawing/card-version.ts";
import { layoutOf } from "./drawing/stock-designs.ts";
import { findCard } from "./find-card.ts";
import { previewGuest } from "./sample-guest.ts";

export async function viewCard(
  ctx: Context,
  actorId: string,
  eventId: string,
  { guestId, sectionId: asked }: { guestId?: string; sectionId?: string } = {},
): Promise<{ card: CardView | null }> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const guest = await previewGuest(ctx, access, { guestId });
  const event = inviterShown(
    access,
    await readGuestEvent(ctx, access.event, asked ?? guest.sectionId),
    guest,
  );
  const sectionId = event.sectionId ?? undefined;
  const card = await findCard(ctx, eventId, sectionId);
  if (!card) return { card: null };
  const originals = await ctx.db.$count(
    cardFiles,
    and(eq(cardFiles.cardId, card.id), eq(cardFiles.role, "original")),
  );
  const preview = { eventId, sectionId, guestId, v: cardVersion(card, event, guest) };
  return {
    card: {
      ...card,
      layout: layoutOf(card),
      url: requestFor(getCardFile, { eventId, sectionId, v: cardVersion(card, event) }).url,
      previewUrl:
        card.type === "image" || card.hasPoster ? requestFor(getCardPreview, preview).url : null,
      originalUrl: originals > 0 ? requestFor(getCardOriginal, { eventId, sectionId }).url : null,
    },
  };
}
