/** Where a stock design puts the guest's name and pass, and what a host may change of that. */
import type { Card, StoredLayout } from "#shared/schema/cards";
import {
  type CardLayout,
  FIRST_PASS_SPOT,
  NAME_WIDTHS,
  type Spot,
} from "#shared/wedding/card-layout";
import { type DesignChoice, designOf } from "../designs/find-design.ts";
import { STOCK_SIZE } from "../designs/read-designs.ts";
import { TYPE_SIZES } from "./card-blocks.ts";

export { STOCK_SIZE };

type LaidOut = Pick<Card, "design" | "colourway" | "layout">;

/** Where the first release's designs had the name. An integration may still send it. */
const FORMER_NAME_SPOT = { x: 0.5, y: 0.322 };

export function stockLayout(design: string, colourway: string | null = null): CardLayout {
  return designedLayout(designOf({ design, colourway }));
}

/** The name's spot is only near the truth: it flows with the text. */
export function designedLayout({ design, colourway }: DesignChoice): CardLayout {
  const { text, code, faces } = design;
  const { width, height } = STOCK_SIZE;
  return {
    name: {
      x: (text.left + text.width / 2) / width,
      y: (text.top + text.height * 0.9) / height,
      size: TYPE_SIZES.guest / width,
      maxWidth: Math.min(text.width / width, NAME_WIDTHS.max),
      face: faces.text,
      color: colourway.colours.display,
    },
    pass: {
      x: (code.left + code.size / 2) / width,
      y: (code.top + code.size / 2) / height,
      size: code.size / width,
    },
  };
}

/**
 * The layout in force. Of a stock card's stored one, only `changes` and whether it has a pass
 * count: its spots may have been chosen for artwork that has since been redrawn.
 */
export function layoutOf({ design, colourway, layout }: LaidOut): CardLayout | null {
  if (!design || !layout) return layout;
  const designed = stockLayout(design, colourway);
  return {
    name: { ...designed.name, ...layout.changes?.name },
    pass: layout.pass && (layout.changes?.pass ?? designed.pass),
  };
}

/** Whether the name has its place among a stock card's lines, and not one that the host chose. */
export function nameFlows({ design, layout }: LaidOut): boolean {
  return Boolean(design && layout && layout.changes?.name.y === undefined);
}

/** What to store when a host sets a layout. Null gives a stock card its design's own. */
export function layoutToStore(card: LaidOut, asked: CardLayout | null): StoredLayout | null {
  if (!card.design) return asked;
  const designed = stockLayout(card.design, card.colourway);
  if (!asked) return designed;
  const { face, color, ...spot } = asked.name;
  const keepsName = isAt(spot, designed.name) || isAt(spot, FORMER_NAME_SPOT);
  const keepsPass = [designed.pass, FIRST_PASS_SPOT].some(
    (pass) => pass && asked.pass && isAt(asked.pass, pass) && asked.pass.size === pass.size,
  );
  const name = {
    ...(!keepsName && spot),
    ...(face !== designed.name.face && { face }),
    ...(color !== designed.name.color && { color }),
  };
  return { ...asked, changes: { name, pass: keepsPass ? null : asked.pass } };
}

function isAt(one: Pick<Spot, "x" | "y">, other: Pick<Spot, "x" | "y">): boolean {
  return Math.hypot(one.x - other.x, one.y - other.y) < 0.002;
}
