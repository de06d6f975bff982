import { BLACK, isDark, mix, readableOn } from "#server/wedding/cards/palette/colour";
import type { CardColours } from "#shared/wedding/card-design";

/** The variables that the styles use. `paper` is under the text, and `ground` behind the paper. */
const ROLES = [
  "paper",
  "ink",
  "display",
  "accent",
  "muted",
  "line",
  "rule",
  "tint",
  "on-tint",
  "ground",
  "on-ground",
  "heading-on-ground",
] as const;

export type PageColours = Record<(typeof ROLES)[number], string>;

const STYLESHEET_NAME = new RegExp(`^colours((?:-[0-9a-f]{6}){${ROLES.length}})\\.css$`, "i");

/** Each colour of text is readable on its own surface, if the card's are on its paper. */
export function pageColours({ paper, ink, display, accent }: CardColours): PageColours {
  const ground = isDark(paper) ? mix(paper, BLACK, 0.38) : mix(paper, display, 0.13);
  const tint = mix(paper, accent, 0.1);
  return {
    paper,
    ink,
    display,
    accent,
    muted: readableOn(paper, mix(ink, paper, 0.22)),
    line: mix(paper, accent, 0.62),
    rule: mix(paper, accent, 0.25),
    tint,
    "on-tint": readableOn(tint, ink),
    ground,
    "on-ground": readableOn(ground, ink),
    "heading-on-ground": readableOn(ground, display),
  };
}

/**
 * The content security policy allows no inline style, so the colours come in a file. Its name spells
 * them out: any process can serve it without a query, and a browser can keep it for good.
 */
export function stylesheetName(colours: PageColours): string {
  return `colours-${ROLES.map((role) => colours[role].slice(1)).join("-")}.css`;
}

/** Undefined for a name that `stylesheetName` does not give. */
export function stylesheetNamed(name: string): string | undefined {
  const values = STYLESHEET_NAME.exec(name)?.[1]?.slice(1).split("-");
  return values && `:root{${ROLES.map((role, at) => `--${role}:#${values[at]}`).join(";")}}`;
}
