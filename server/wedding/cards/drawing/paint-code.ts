import QRCode from "qrcode";
import type { CardColours } from "#shared/wedding/card-design";
import type { Box } from "#shared/wedding/card-layout";
import { contrast, luminance } from "#shared/wedding/contrast";
import type { Pixels } from "./lettering.ts";
import { inset, paint, paintRounded } from "./paint.ts";

export interface Tile {
  light: string;
  dark: string;
  /** The colour of a hairline with rounded corners. */
  edge?: string;
  /** The least blank border, in modules. */
  quietZone: number;
}

/** For a host's own artwork, where the code may be set very small and on anything. */
export const PLAIN_TILE: Tile = { light: "#ffffff", dark: "#000000", quietZone: 2.5 };

/** What a phone's camera needs in a dim doorway. */
const SCANNING_CONTRAST = 8;

/** Dark on light whatever the paper, because many readers cannot take the reverse. */
export function tileFor({ paper, ink, accent }: CardColours): Tile {
  const [darker, lighter] = luminance(paper) > luminance(ink) ? [ink, paper] : [paper, ink];
  const light = luminance(lighter) > 0.6 ? lighter : "#ffffff";
  const dark = contrast(darker, light) >= SCANNING_CONTRAST ? darker : "#000000";
  return { light, dark, edge: accent, quietZone: 4 };
}

/** A module is a whole number of pixels, so that its edges stay sharp. */
export function paintCode(canvas: Pixels, text: string, square: Box, tile: Tile): void {
  const { modules } = QRCode.create(text, { errorCorrectionLevel: "M" });
  const side = square.width;
  const scale = Math.max(1, Math.floor(side / (modules.size + 2 * tile.quietZone)));
  if (tile.edge) {
    paintRounded(canvas, square, tile.edge, 2 * scale);
    paintRounded(canvas, inset(square, 1), tile.light, 2 * scale - 1);
  } else {
    paint(canvas, square, tile.light);
  }
  const margin = Math.floor((side - scale * modules.size) / 2);
  for (let row = 0; row < modules.size; row++) {
    for (let column = 0; column < modules.size; column++) {
      if (!modules.get(row, column)) continue;
      const [left, top] = [
        square.left + margin + column * scale,
        square.top + margin + row * scale,
      ];
      paint(canvas, { left, top, width: scale, height: scale }, tile.dark);
    }
  }
}
