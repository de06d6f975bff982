import type { Context } from "#server/platform/context";
import { notFound } from "#server/platform/errors";
import { cardMedia, cardPicture } from "#server/wedding/cards/card-media";
import { defaultDesign } from "#server/wedding/cards/designs/find-design";
import { STOCK_SIZE, stockLayout } from "#server/wedding/cards/drawing/stock-designs";
import { mediaOf, type Versioned } from "#server/wedding/cards/files/send-media";
import { findCard, requireCard } from "#server/wedding/cards/find-card";
import type { Invite } from "#server/wedding/guests/find-invite";
import { drawPass, passVersion } from "#server/wedding/passes/draw-pass";
import { hasPass } from "#server/wedding/passes/has-pass";
import { fitPreview } from "./fit-preview.ts";

export async function inviteCard(ctx: Context, { event, guest }: Invite): Promise<Versioned> {
  return cardMedia(ctx, await requireCard(ctx, event.id, guest.sectionId), event, guest);
}

/**
 * Previews are fetched by strangers' servers, so the pass is left off. An event with no picture of
 * its own borrows the default design.
 */
export async function inviteCover(ctx: Context, { event, guest }: Invite): Promise<Versioned> {
  const card = await findCard(ctx, event.id, guest.sectionId);
  const shown =
    card && (card.type === "image" || card.hasPoster)
      ? card
      : ({
          id: event.id,
          eventId: event.id,
          sectionId: null,
          type: "image",
          design: defaultDesign().id,
          colourway: null,
          palette: null,
          ...STOCK_SIZE,
          hasPoster: false,
          layout: stockLayout(defaultDesign().id),
        } as const);
  return fitPreview(cardPicture(ctx, shown, { ...event, qrEntry: false }, guest));
}

export async function invitePass(ctx: Context, { event, guest }: Invite): Promise<Versioned> {
  if (!hasPass({ event, guest }) || event.cancelledAt) {
    throw notFound("لا توجد بطاقة دخول لهذه الدعوة.");
  }
  const card = await findCard(ctx, event.id, guest.sectionId);
  return {
    version: passVersion(event, guest, card),
    open: async () => mediaOf("image/jpeg", await drawPass(event, guest, card)),
  };
}
