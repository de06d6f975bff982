import type { Invite } from "../guests/find-invite.ts";
import { cardMedia, cardPicture } from "../media/card-media.ts";
import { findCard, requireCard } from "../media/find-card.ts";
import { mediaOf, type Versioned } from "../media/send-media.ts";
import { STOCK_SIZE, stockLayout } from "../media/stock-designs.ts";
import { drawPass, passVersion } from "../passes/draw-pass.ts";
import { hasPass } from "../passes/has-pass.ts";
import type { Context } from "../platform/context.ts";
import { notFound } from "../platform/errors.ts";

export async function inviteCard(ctx: Context, { event, guest }: Invite): Promise<Versioned> {
  return cardMedia(ctx, await requireCard(ctx, event.id), event, guest);
}

/**
 * Previews are fetched by strangers' servers, so the pass is left off. An event with no picture of
 * its own borrows a stock design, which prints only what the message says.
 */
export async function inviteCover(ctx: Context, { event, guest }: Invite): Promise<Versioned> {
  const card = await findCard(ctx, event.id);
  const shown =
    card && (card.type === "image" || card.hasPoster)
      ? card
      : ({
          id: event.id,
          eventId: event.id,
          type: "image",
          design: "night",
          ...STOCK_SIZE,
          hasPoster: false,
          layout: stockLayout("night"),
        } as const);
  return cardPicture(ctx, shown, { ...event, qrEntry: false }, guest);
}

export function invitePass({ event, guest }: Invite): Versioned {
  if (!hasPass({ event, guest }) || event.cancelledAt) {
    throw notFound("لا توجد بطاقة دخول لهذه الدعوة.");
  }
  return {
    version: passVersion(event, guest),
    open: async () => mediaOf("image/jpeg", await drawPass(event, guest)),
  };
}
