import { createRequire } from "node:module";
import sharp from "sharp";
import { escapeMarkup } from "#server/platform/html";
import { isolatePhones } from "#shared/basics/isolate-phones";
import type { CardFace, Size } from "#shared/wedding/card-layout";

/** Decoded pixels, as sharp takes and gives them. */
export interface Pixels {
  data: Buffer;
  info: Size & { channels: 1 | 2 | 3 | 4 };
}

export interface TextStyle {
  face: CardFace;
  /** In pixels. */
  size: number;
  color: string;
  /** Longer text wraps at this many pixels. Without it the text is one line. */
  wrapAt?: number;
}

const { resolve } = createRequire(import.meta.url);

export const FONTS: Record<CardFace, { family: string; file: string }> = {
  ruqaa: { family: "Aref Ruqaa Bold", file: "aref-ruqaa/700Bold/ArefRuqaa_700Bold.ttf" },
  naskh: { family: "Amiri", file: "amiri/400Regular/Amiri_400Regular.ttf" },
  modern: { family: "Tajawal Medium", file: "tajawal/500Medium/Tajawal_500Medium.ttf" },
  kufi: { family: "Reem Kufi", file: "reem-kufi/400Regular/ReemKufi_400Regular.ttf" },
};

/** The fonts have no emoji, and a server may have no other font: they would print as boxes. */
const EMOJI = /\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\u200d|\ufe0f/gu;
const RIGHT_TO_LEFT = "\u200f";
/** Pango cannot draw past 32,767 pixels, and a line this long is shrunk afterwards anyway. */
const LONGEST_LINE = 8000;
/** Letters to Unicode, though by themselves they draw nothing: the tatweel and the blank fillers. */
const INKLESS = /\u0640|\p{Default_Ignorable_Code_Point}/gu;
const PLACEHOLDER = "…";

type Lettering = Pixels & { size: number };

/**
 * Draws text on a transparent background, tightly cropped. `size` is the size that was used. Text
 * that would leave no ink is drawn as an ellipsis. `markup` is Pango's, and follows the text.
 */
export async function renderText(text: string, style: TextStyle, markup = ""): Promise<Lettering> {
  const words = text.replace(EMOJI, "").trim();
  const drawPlaceholder = (): Promise<Lettering> => drawWords(PLACEHOLDER, style, markup);
  if (!/[\p{L}\p{N}&]/u.test(words.replace(INKLESS, ""))) return drawPlaceholder();
  // Only the font knows which other letters it leaves blank, and sharp refuses an empty picture.
  return drawWords(words, style, markup).catch(drawPlaceholder);
}

async function drawWords(printable: string, style: TextStyle, markup: string): Promise<Lettering> {
  const direction = /\p{Script=Arabic}/u.test(printable) ? RIGHT_TO_LEFT : "";
  // The basmala is one character, as wide as a dozen.
  const length = printable.length + 11 * (printable.split("﷽").length - 1);
  const size = Math.max(4, Math.round(Math.min(style.size, LONGEST_LINE / length)));
  const { family, file } = FONTS[style.face];
  const pixels = await sharp({
    text: {
      text: `<span foreground="${style.color}">${direction}${escapeMarkup(isolatePhones(printable))}</span>${markup}`,
      font: `${family} ${size}`,
      fontfile: resolve(`@expo-google-fonts/${file}`),
      dpi: 72,
      rgba: true,
      align: "centre",
      width: style.wrapAt,
    },
  })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { ...pixels, size };
}

export async function letteringPng(text: string, style: TextStyle): Promise<Buffer> {
  const { data, info, size } = await renderText(text, style);
  return sharp(data, { raw: info })
    .resize({ width: Math.min(LONGEST_LINE, Math.round((info.width * style.size) / size)) })
    .png()
    .toBuffer();
}
