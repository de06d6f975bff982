import sharp from "sharp";
import { OPTIONAL_PARTS, type OptionalPart } from "#shared/wedding/card-design";
import type { DesignChoice } from "../designs/find-design.ts";
import { fillColours } from "../designs/look.ts";
import { STOCK_SIZE } from "../designs/read-designs.ts";
import { cardBlocks, TYPE_SIZES } from "./card-blocks.ts";
import type { CardText } from "./card-text.ts";
import type { Pixels } from "./lettering.ts";
import { limitDrawing } from "./limit-drawing.ts";
import { copyOf, paintMarks } from "./paint.ts";
import { tileFor } from "./paint-code.ts";
import type { Artwork } from "./personalise.ts";
import { cachedPixels } from "./picture-cache.ts";
import { type Fitted, fitBlocks } from "./typesetting/fit-blocks.ts";
import { wholePixels } from "./typesetting/stack.ts";

/** All that decides how a stock card looks before a guest's name and pass are added. */
export interface StockCard extends DesignChoice {
  text: CardText;
  /** Whether room is left for a name among the lines, and for a QR code. */
  named: boolean;
  coded: boolean;
}

/** Where each line goes. Call it inside `limitDrawing`. */
export function typeset(card: StockCard): Promise<Fitted<OptionalPart>> {
  const { design, colourway, text, named, coded } = card;
  const { heightWithoutCode, ...box } = design.text;
  return fitBlocks(
    cardBlocks(text, { colours: colourway.colours, faces: design.faces }, named),
    { ...box, height: coded ? box.height : (heightWithoutCode ?? box.height) },
    { optional: OPTIONAL_PARTS, rightToLeft: text.language === "ar" },
  );
}

export async function drawStock(card: StockCard, width = STOCK_SIZE.width): Promise<Artwork> {
  const zoom = width / STOCK_SIZE.width;
  const paper = await drawPaper(card, width);
  return limitDrawing(async () => {
    const { marks, rooms, scale } = await typeset(card);
    const pixels = copyOf(paper);
    await paintMarks(pixels, marks, zoom);
    const room = rooms.get("guest");
    return {
      pixels,
      nameRoom: room && { ...wholePixels(room, zoom), size: TYPE_SIZES.guest * scale * zoom },
      tile: tileFor(card.colourway.colours),
    };
  });
}

/** The design's paper and ornament, with no words on it. */
export function drawPaper({ design, colourway }: DesignChoice, width: number): Promise<Pixels> {
  return cachedPixels(`paper ${design.version} ${colourway.id} ${width}`, () =>
    limitDrawing(() =>
      sharp(Buffer.from(fillColours(design.artwork, colourway.colours)))
        .resize(width, Math.round((width * STOCK_SIZE.height) / STOCK_SIZE.width))
        .flatten({ background: colourway.colours.paper })
        .raw()
        .toBuffer({ resolveWithObject: true }),
    ),
  );
}
