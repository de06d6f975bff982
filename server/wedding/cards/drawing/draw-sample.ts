import { STOCK_SIZE } from "../designs/read-designs.ts";
import type { CardGuest } from "./card-version.ts";
import { drawStock, type StockCard } from "./draw-stock.ts";
import { limitDrawing } from "./limit-drawing.ts";
import { pack, personalise } from "./personalise.ts";
import { designedLayout } from "./stock-designs.ts";

/** A design as a guest would get it, at any width, whether or not it is anyone's card. */
export async function drawSample(
  card: StockCard,
  guest: CardGuest,
  width = STOCK_SIZE.width,
): Promise<Buffer> {
  const artwork = await drawStock(card, width);
  const { name, pass } = designedLayout(card);
  return limitDrawing(async () =>
    personalise(await pack(artwork), { name, pass: card.coded ? pass : null }, guest),
  );
}
