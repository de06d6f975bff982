import { LRUCache } from "lru-cache";
import { designOf } from "#server/wedding/cards/designs/find-design";
import { type CardStyle, lookOf } from "#server/wedding/cards/designs/look";
import { assetUrl, ornamentName } from "./assets.ts";
import { pageColours, stylesheetName } from "./colours.ts";
import { html, type Markup } from "./markup.ts";

/** A card's look, as the page wears it. */
export interface Theme {
  /** For the root element: they choose the faces. */
  classes: string;
  /** For the head: the colours, the styles and the faces. */
  links: Markup;
  /** Null beside the host's own artwork. */
  ornamentUrl: string | null;
}

const themes = new LRUCache<string, Theme, CardStyle | undefined>({
  max: 2000,
  memoMethod: (_key, _stale, { context }) => buildTheme(context),
});

/** With no card, it is the default design's. */
export function themeOf(card?: CardStyle | null): Theme {
  const key = card ? JSON.stringify([card.design, card.colourway, card.palette]) : "default";
  return themes.memo(key, { context: card ?? undefined });
}

function buildTheme(card?: CardStyle): Theme {
  const look = lookOf(card);
  const colours = pageColours(look.colours);
  const { display, text } = look.faces;
  const fonts = [...new Set([display, text])].map(
    (face) => html`<link rel="preload" as="font" href="${assetUrl(`${face}.woff2`)}" crossorigin>`,
  );
  return {
    classes: `display-${display} text-${text}`,
    links: html`<meta name="theme-color" content="${colours.ground}">
<link rel="stylesheet" href="${assetUrl(stylesheetName(colours))}">
<link rel="stylesheet" href="${assetUrl("page.css")}">
${fonts}`,
    ornamentUrl: look.ornament && assetUrl(ornamentName(designOf(card))),
  };
}
