import sharp from "sharp";
import type { Context } from "#server/platform/context";
import type { Card } from "#shared/schema/cards";
import { readCardFile } from "../files/card-files.ts";
import {
  type CardEvent,
  type CardGuest,
  cardVersion,
  stockCardOf,
  stockVersion,
} from "./card-version.ts";
import { drawStock } from "./draw-stock.ts";
import { limitDrawing } from "./limit-drawing.ts";
import { encode } from "./paint.ts";
import { PLAIN_TILE } from "./paint-code.ts";
import { type Artwork, personalise } from "./personalise.ts";
import { cachedPicture, cacheOf, MEGABYTE } from "./picture-cache.ts";
import { layoutOf } from "./stock-designs.ts";

/** Spares each personal card a trip to the database and a decode, or the setting of its text. */
const cachedArtwork = cacheOf<Artwork>(64 * MEGABYTE, ({ pixels }) => pixels.data.length);

/** The card as a JPEG: what this guest is sent, or the bare artwork. A video gives its poster. */
export function drawCard(
  ctx: Context,
  card: Card,
  event: CardEvent,
  guest?: CardGuest,
): Promise<Buffer> {
  return cachedPicture(cardVersion(card, event, guest), async () => {
    const layout = guest && layoutOf(card);
    if (!layout && !card.design) return readCardFile(ctx, card.id, stillImageRole(card));
    const artwork = await loadArtwork(ctx, card, event, guest);
    return limitDrawing(() =>
      layout
        ? personalise(artwork, event.qrEntry ? layout : { ...layout, pass: null }, guest)
        : encode(artwork.pixels),
    );
  });
}

/** What WhatsApp shows while the card downloads. */
export function drawThumbnail(ctx: Context, card: Card, event: CardEvent): Promise<Buffer> {
  return cachedPicture(`thumbnail ${cardVersion(card, event)}`, async () => {
    const picture = await drawCard(ctx, card, event);
    return limitDrawing(() =>
      sharp(picture).resize(96, 96, { fit: "inside" }).jpeg({ quality: 60 }).toBuffer(),
    );
  });
}

function stillImageRole(card: Card): "sized" | "poster" {
  return card.type === "video" ? "poster" : "sized";
}

function loadArtwork(
  ctx: Context,
  card: Card,
  event: CardEvent,
  guest?: CardGuest,
): Promise<Artwork> {
  if (card.design) {
    const stock = stockCardOf(card, event, guest);
    return cachedArtwork(stockVersion(stock), () => drawStock(stock));
  }
  return cachedArtwork(card.id, async () => {
    const sized = await readCardFile(ctx, card.id, "sized");
    const pixels = await limitDrawing(() =>
      sharp(sized).toColourspace("srgb").raw().toBuffer({ resolveWithObject: true }),
    );
    return { pixels, tile: PLAIN_TILE };
  });
}
