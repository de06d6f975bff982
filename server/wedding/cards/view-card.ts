import { and, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { type CardView, getCardFile, getCardOriginal, getCardPreview } from "#shared/routes/cards";
import { requestFor } from "#shared/routes/route";
import { cardFiles } from "#shared/schema/cards";
import { cardVersion } from "./drawing/card-version.ts";
import { findCard } from "./find-card.ts";
import { previewGuest } from "./sample-guest.ts";

export async function viewCard(
  ctx: Context,
  actorId: string,
  eventId: string,
  guestId?: string,
): Promise<{ card: CardView | null }> {
  const access = await accessEvent(ctx, actorId, eventId);
  const { event } = access;
  const card = await findCard(ctx, eventId);
  if (!card) return { card: null };
  const guest = await previewGuest(ctx, access, { guestId });
  const originals = await ctx.db.$count(
    cardFiles,
    and(eq(cardFiles.cardId, card.id), eq(cardFiles.role, "original")),
  );
  const preview = { eventId, guestId, v: cardVersion(card, event, guest) };
  return {
    card: {
      ...card,
      url: requestFor(getCardFile, { eventId, v: cardVersion(card, event) }).url,
      previewUrl:
        card.type === "image" || card.hasPoster ? requestFor(getCardPreview, preview).url : null,
      originalUrl: originals > 0 ? requestFor(getCardOriginal, { eventId }).url : null,
    },
  };
}
