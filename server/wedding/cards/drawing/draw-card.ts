import sharp from "sharp";
import type { Context } from "#server/platform/context";
import type { Card } from "#shared/schema/cards";
import type { Event } from "#shared/schema/events";
import { addressee, type CardLayout, nameBox, passBox } from "#shared/wedding/card-layout";
import { designOf } from "../designs/find-design.ts";
import { readCardFile } from "../files/card-files.ts";
import { type CardGuest, cardVersion } from "./card-version.ts";
import { layerOf, qrLayer } from "./layers.ts";
import { type Pixels, renderText } from "./lettering.ts";
import { limitDrawing } from "./limit-drawing.ts";
import { cachedPicture, cachedPixels } from "./picture-cache.ts";
import { drawStock } from "./stock-designs.ts";

const JPEG = { quality: 88, optimiseCoding: false };

/** The card as a JPEG: what this guest is sent, or the bare artwork. A video gives its poster. */
export function drawCard(
  ctx: Context,
  card: Card,
  event: Event,
  guest?: CardGuest,
): Promise<Buffer> {
  return cachedPicture(cardVersion(card, event, guest), async () => {
    const layout = guest && card.layout;
    if (!layout && !card.design) return readCardFile(ctx, card.id, stillImageRole(card));
    const artwork = await loadArtwork(ctx, card, event, guest);
    return limitDrawing(() =>
      layout
        ? personalise(artwork, event.qrEntry ? layout : { ...layout, pass: null }, guest)
        : sharp(artwork.data, { raw: artwork.info }).jpeg(JPEG).toBuffer(),
    );
  });
}

/** What WhatsApp shows while the card downloads. */
export function drawThumbnail(ctx: Context, card: Card, event: Event): Promise<Buffer> {
  return cachedPicture(`thumbnail ${cardVersion(card, event)}`, async () => {
    const picture = await drawCard(ctx, card, event);
    return limitDrawing(() =>
      sharp(picture).resize(96, 96, { fit: "inside" }).jpeg({ quality: 60 }).toBuffer(),
    );
  });
}

/** Writes a guest's name, and their pass if the layout has one, on decoded artwork. */
export async function personalise(
  { data, info }: Pixels,
  { name, pass }: CardLayout,
  guest: CardGuest,
): Promise<Buffer> {
  const size = Math.round(name.size * info.width);
  const ink = await renderText(addressee(guest), { ...name, size });
  const box = nameBox(info, { ...name, size: size / info.width }, ink.info, ink.size);
  const layers = [await layerOf(ink, box)];
  if (pass) layers.push(qrLayer(guest.pass, passBox(info, pass)));
  return sharp(data, { raw: info }).composite(layers).jpeg(JPEG).toBuffer();
}

function stillImageRole(card: Card): "sized" | "poster" {
  return card.type === "video" ? "poster" : "sized";
}

function loadArtwork(ctx: Context, card: Card, event: Event, guest?: CardGuest): Promise<Pixels> {
  const { design } = card;
  return cachedPixels(cardVersion({ ...card, layout: null }, event, guest), async () => {
    if (design) return drawStock(designOf(card), event, guest?.language ?? "ar");
    const sized = await readCardFile(ctx, card.id, "sized");
    return limitDrawing(() => sharp(sized).raw().toBuffer({ resolveWithObject: true }));
  });
}
