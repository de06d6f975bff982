import type { Context } from "#server/platform/context";
import type { Card } from "#shared/schema/cards";
import type { Event } from "#shared/schema/events";
import { type CardFace, LETTERING_SIZE, SAMPLE_NAME } from "#shared/wedding/card-layout";
import { type CardGuest, cardVersion, versionOf } from "./drawing/card-version.ts";
import { drawCard } from "./drawing/draw-card.ts";
import { letteringPng } from "./drawing/lettering.ts";
import { limitDrawing } from "./drawing/limit-drawing.ts";
import { openCardFile } from "./files/card-files.ts";
import { mediaOf, type Versioned } from "./files/send-media.ts";

/** The card as a picture, which for a video is its poster. */
export function cardPicture(ctx: Context, card: Card, event: Event, guest?: CardGuest): Versioned {
  return {
    version: cardVersion(card, event, guest),
    open: async () => mediaOf("image/jpeg", await drawCard(ctx, card, event, guest)),
  };
}

/** The card itself, picture or video. */
export function cardMedia(ctx: Context, card: Card, event: Event, guest?: CardGuest): Versioned {
  const picture = cardPicture(ctx, card, event, guest);
  if (card.type === "image") return picture;
  return { ...picture, open: () => openCardFile(ctx, card.id, "sized") };
}

/** Black on a transparent background: the editor colours it. */
export function letteringPreview(name: string, face: CardFace): Versioned {
  const style = { face, size: LETTERING_SIZE, color: "#000000" };
  return {
    version: versionOf("lettering", name, style),
    open: async () =>
      mediaOf("image/png", await limitDrawing(() => letteringPng(name || SAMPLE_NAME, style))),
  };
}
