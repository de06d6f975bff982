import type { Card } from "#shared/schema/cards";
import type { CardColours, CardFaces } from "#shared/wedding/card-design";
import { designOf } from "./find-design.ts";
import { COLOUR_PLACEHOLDER } from "./read-designs.ts";

/** What the page, the pass and the paper pass take from a card, so that they belong with it. */
export interface Look {
  colours: CardColours;
  faces: CardFaces;
  /** SVG with a view box of 720 by 240. Null beside the host's own artwork. */
  ornament: string | null;
}

export type CardStyle = Pick<Card, "design" | "colourway" | "palette">;

/** With no card, it is the default design's. `recolour` adapts its colours, the ornament's too. */
export function lookOf(
  card?: CardStyle | null,
  recolour = (colours: CardColours): CardColours => colours,
): Look {
  const { design, colourway } = designOf(card ?? undefined);
  const isUpload = card && !card.design;
  const colours = recolour((isUpload && card.palette) || colourway.colours);
  const ornament = isUpload ? null : fillColours(design.ornament, colours);
  return { colours, faces: design.faces, ornament };
}

export function fillColours(svg: string, colours: CardColours): string {
  return svg.replace(COLOUR_PLACEHOLDER, (_, role: keyof CardColours) => colours[role]);
}
