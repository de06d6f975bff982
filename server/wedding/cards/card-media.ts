import sharp from "sharp";
import type { Context } from "#server/platform/context";
import type { Card } from "#shared/schema/cards";
import type { Event } from "#shared/schema/events";
import { type CardFace, LETTERING_SIZE, SAMPLE_NAME } from "#shared/wedding/card-layout";
import type { DesignChoice } from "./designs/find-design.ts";
import { type CardGuest, cardVersion, printedParts, versionOf } from "./drawing/card-version.ts";
import { drawCard, personalise } from "./drawing/draw-card.ts";
import { letteringPng } from "./drawing/lettering.ts";
import { limitDrawing } from "./drawing/limit-drawing.ts";
import { cachedPicture } from "./drawing/picture-cache.ts";
import { drawStock, stockLayout } from "./drawing/stock-designs.ts";
import { openCardFile } from "./files/card-files.ts";
import { mediaOf, type Versioned } from "./files/send-media.ts";
import { SAMPLE_GUEST } from "./sample-guest.ts";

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

export function designPreview(choice: DesignChoice, event: Event): Versioned {
  const version = versionOf(
    "design",
    choice.design.version,
    choice.colourway.id,
    printedParts(event),
  );
  async function draw(): Promise<Buffer> {
    const artwork = await drawStock(choice, event, "ar");
    const layout = { ...stockLayout(choice.design.id), pass: null };
    return limitDrawing(async () =>
      sharp(await personalise(artwork, layout, SAMPLE_GUEST))
        .resize(480)
        .jpeg()
        .toBuffer(),
    );
  }
  return { version, open: async () => mediaOf("image/jpeg", await cachedPicture(version, draw)) };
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
