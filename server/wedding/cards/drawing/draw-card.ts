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
import { PLAIN_TILE } from "./paint-code.ts";
import { type Artwork, type PackedArtwork, pack, personalise } from "./personalise.ts";
import { cachedPicture, cacheOf, MEGABYTE } from "./picture-cache.ts";
import { joinBands } from "./repaint.ts";
import { layoutOf } from "./stock-designs.ts";

/**
 * Spares each personal card a trip to the database and a decode, or the setting of its text. There is
 * room for a thousand weddings, since each sends one card and then waits while all the others do.
 */
const cachedArtwork = cacheOf<PackedArtwork>(320 * MEGABYTE, ({ picture }) =>
  picture.bands.reduce((sum, band) => sum + band.length, 0),
);
const cachedThumbnail = cacheOf<Buffer>(8 * MEGABYTE, (thumbnail) => thumbnail.length);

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
    if (!layout) return joinBands(artwork.picture);
    return limitDrawing(() =>
      personalise(artwork, event.qrEntry ? layout : { ...layout, pass: null }, guest),
    );
  });
}

/** What WhatsApp shows while this guest's card downloads. It has no name or pass on it. */
export function drawThumbnail(
  ctx: Context,
  card: Card,
  event: CardEvent,
  guest: CardGuest,
): Promise<Buffer> {
  return cachedThumbnail(artworkVersion(card, event, guest), async () => {
    const picture =
      card.design || card.layout
        ? joinBands((await loadArtwork(ctx, card, event, guest)).picture)
        : await readCardFile(ctx, card.id, stillImageRole(card));
    return limitDrawing(() =>
      sharp(picture).resize(96, 96, { fit: "inside" }).jpeg({ quality: 60 }).toBuffer(),
    );
  });
}

function stillImageRole(card: Card): "sized" | "poster" {
  return card.type === "video" ? "poster" : "sized";
}

function artworkVersion(card: Card, event: CardEvent, guest?: CardGuest): string {
  return card.design ? stockVersion(stockCardOf(card, event, guest)) : card.id;
}

function loadArtwork(
  ctx: Context,
  card: Card,
  event: CardEvent,
  guest?: CardGuest,
): Promise<PackedArtwork> {
  return cachedArtwork(artworkVersion(card, event, guest), async () => {
    const artwork = card.design
      ? await drawStock(stockCardOf(card, event, guest))
      : await decodeUpload(ctx, card);
    return limitDrawing(() => pack(artwork));
  });
}

async function decodeUpload(ctx: Context, card: Card): Promise<Artwork> {
  const sized = await readCardFile(ctx, card.id, "sized");
  const pixels = await limitDrawing(() =>
    sharp(sized).toColourspace("srgb").raw().toBuffer({ resolveWithObject: true }),
  );
  return { pixels, tile: PLAIN_TILE };
}
