import sharp from "sharp";
import {
  addressee,
  type Box,
  type CardLayout,
  type NameSpot,
  nameBox,
  passBox,
  type Size,
} from "#shared/wedding/card-layout";
import type { CardGuest } from "./card-version.ts";
import { type Pixels, renderText } from "./lettering.ts";
import { paintMask } from "./paint.ts";
import { paintCode, type Tile } from "./paint-code.ts";
import { type BandedPicture, encodeInBands, type Patch, repaint } from "./repaint.ts";
import { opticalSize } from "./typesetting/break-lines.ts";

/** A card with all that its guests have in common, decoded. */
export interface Artwork {
  pixels: Pixels;
  /** The place among a stock card's lines that is left for the name, and its type size. */
  nameRoom?: Box & { size: number };
  tile: Tile;
}

/** Artwork in the form that is kept between one guest's card and the next. */
export type PackedArtwork = Omit<Artwork, "pixels"> & { picture: BandedPicture };

export async function pack({ pixels, ...rest }: Artwork): Promise<PackedArtwork> {
  return { ...rest, picture: await encodeInBands(pixels) };
}

/** A name that one line would shrink to less than this share of its size takes two. */
const TWO_LINES_BELOW = 0.58;

/** The artwork as a JPEG, with a guest's name, and their pass if the layout has one. */
export async function personalise(
  { picture, nameRoom, tile }: PackedArtwork,
  { name, pass }: CardLayout,
  guest: CardGuest,
): Promise<Buffer> {
  const text = addressee(guest);
  const { ink, box } = nameRoom
    ? await nameInRoom(text, name, nameRoom)
    : await nameAtSpot(text, name, picture);
  const mask = await stretched(ink, box);
  const patches: Patch[] = [{ box, draw: (canvas, at) => paintMask(canvas, at, name.color, mask) }];
  if (pass) {
    const draw: Patch["draw"] = (canvas, at) => paintCode(canvas, guest.pass, at, tile);
    patches.push({ box: passBox(picture, pass), draw });
  }
  return repaint(picture, patches);
}

interface PlacedName {
  ink: Pixels;
  box: Box;
}

async function nameAtSpot(text: string, spot: NameSpot, card: Size): Promise<PlacedName> {
  const size = Math.round(spot.size * card.width);
  const ink = await renderText(text, { ...spot, size });
  return { ink, box: nameBox(card, { ...spot, size: size / card.width }, ink.info, ink.size) };
}

async function nameInRoom(
  text: string,
  { face, color }: NameSpot,
  room: Box & { size: number },
): Promise<PlacedName> {
  const style = { face, color, size: opticalSize({ text, face, size: room.size }) };
  let ink = await renderText(text, style);
  if (room.width / ink.info.width < TWO_LINES_BELOW) {
    ink = await renderText(text, { ...style, wrapAt: Math.ceil(ink.info.width * 0.6) });
  }
  const shrink = Math.min(1, room.width / ink.info.width, room.height / ink.info.height);
  const width = Math.max(1, Math.round(ink.info.width * shrink));
  const height = Math.max(1, Math.round(ink.info.height * shrink));
  const left = room.left + Math.floor((room.width - width) / 2);
  const top = room.top + Math.floor((room.height - height) / 2);
  return { ink, box: { left, top, width, height } };
}

async function stretched(ink: Pixels, { width, height }: Box): Promise<Pixels> {
  if (width === ink.info.width && height === ink.info.height) return ink;
  return sharp(ink.data, { raw: ink.info })
    .resize(width, height, { fit: "fill" })
    .raw()
    .toBuffer({ resolveWithObject: true });
}
