import QRCode from "qrcode";
import sharp, { type OverlayOptions } from "sharp";
import { type Box, nameBox, type Size } from "#shared/wedding/card-layout";
import { type Pixels, renderText, type TextStyle } from "./lettering.ts";

/** One centred line of a fixed design. Lengths are in pixels. */
export interface Line extends TextStyle {
  text: string;
  y: number;
  maxWidth: number;
  maxHeight?: number;
}

const QUIET_MODULES = 3;

/** Stretches pixels over a box. */
export async function layerOf({ data, info }: Pixels, box: Box): Promise<OverlayOptions> {
  const { left, top, width, height } = box;
  const fits = width === info.width && height === info.height;
  const input = fits
    ? data
    : await sharp(data, { raw: info }).resize(width, height, { fit: "fill" }).raw().toBuffer();
  return { input, raw: { width, height, channels: info.channels }, left, top };
}

/** Lines with no text are left out, and the others shrink to fit. */
export function lineLayers(page: Size, lines: Line[]): Promise<OverlayOptions[]> {
  return Promise.all(
    lines
      .filter(({ text }) => text)
      .map(async (line) => {
        const ink = await renderText(line.text, line);
        const size = Math.min(
          line.size,
          (ink.size * (line.maxHeight ?? Infinity)) / ink.info.height,
        );
        const spot = {
          x: 0.5,
          y: line.y / page.height,
          size: size / page.width,
          maxWidth: line.maxWidth / page.width,
        };
        return layerOf(ink, nameBox(page, spot, ink.info, ink.size));
      }),
  );
}

/** A black code on a white square, with whole pixels to a module so that its edges stay sharp. */
export function qrLayer(text: string, { left, top, width: side }: Box): OverlayOptions {
  const { modules } = QRCode.create(text, { errorCorrectionLevel: "M" });
  const scale = Math.max(1, Math.round(side / (modules.size + 2 * QUIET_MODULES) - 0.2));
  const margin = Math.floor((side - scale * modules.size) / 2);
  const input = Buffer.alloc(side * side * 3, 255);
  for (let y = 0; y < modules.size * scale; y++) {
    for (let column = 0; column < modules.size; column++) {
      if (!modules.get(Math.floor(y / scale), column)) continue;
      const start = ((margin + y) * side + margin + column * scale) * 3;
      input.fill(0, start, start + scale * 3);
    }
  }
  return { input, raw: { width: side, height: side, channels: 3 }, left, top };
}
