/** The parts of a stock design that the API shows. The designs are in `attached_assets/designs`. */
import { z } from "zod";
import { CARD_FACES } from "./card-layout.ts";

export const DESIGN_OCCASIONS = [
  "wedding",
  "men",
  "henna",
  "milka",
  "graduation",
  "newborn",
] as const;
export type DesignOccasion = (typeof DESIGN_OCCASIONS)[number];

/** What a card leaves to the page when it has no room, the last of these first. */
export const OPTIONAL_PARTS = ["basmala", "opening", "programme", "closing", "rules"] as const;
export type OptionalPart = (typeof OPTIONAL_PARTS)[number];

const colour = z.string().regex(/^#[0-9a-f]{6}$/i, "must be a colour such as #6c28ff");

export const cardColours = z.object({
  paper: colour,
  /** Body text. */
  ink: colour,
  /** The couple's names. */
  display: colour,
  /** Small headings and rules. */
  accent: colour,
  /** For artwork only: these need not be readable on the paper. */
  art1: colour,
  art2: colour,
  art3: colour,
});
export type CardColours = z.output<typeof cardColours>;

export const cardFaces = z.object({ display: z.enum(CARD_FACES), text: z.enum(CARD_FACES) });
export type CardFaces = z.output<typeof cardFaces>;

const designId = z.string().regex(/^[a-z][a-z0-9-]{0,39}$/, "must be small letters, digits and -");
const name = z.object({ ar: z.string().min(1), en: z.string().min(1) });
const colourway = z.object({ id: designId, name, colours: cardColours });
export type Colourway = z.output<typeof colourway>;

export const designSummary = z.object({
  id: designId,
  name,
  occasions: z.array(z.enum(DESIGN_OCCASIONS)).min(1),
  faces: cardFaces,
  /** The first is the design's default. */
  colourways: z.array(colourway).min(1),
});
export type DesignSummary = z.output<typeof designSummary>;
