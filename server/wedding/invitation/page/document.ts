import type { Language } from "#shared/basics/domain";
import { isolatePhones } from "#shared/basics/isolate-phones";
import { assetUrl } from "./assets.ts";
import { html, type Markup } from "./markup.ts";
import type { Theme } from "./theme.ts";
import { WORDS } from "./words.ts";

interface Document {
  lang: Language;
  theme: Theme;
  brand: string;
  title: string;
  description: string;
  /** An absolute URL, for link previews. */
  image?: string;
  promoLine?: string | null;
  /** The address of the logo of the host's hall. */
  hallLogo?: string | null;
  /** Stands above the invitation. */
  banner?: Markup;
  body: Markup;
}

export function renderDocument(page: Document): string {
  const { lang, theme, title, description } = page;
  const other = lang === "ar" ? "en" : "ar";
  return html`<!doctype html>
<html lang="${lang}" dir="${lang === "ar" ? "rtl" : "ltr"}" class="${theme.classes}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex, nofollow">
<meta name="referrer" content="no-referrer">
<title>${title}</title>
<meta property="og:type" content="website">
<meta property="og:site_name" content="${page.brand}">
<meta property="og:title" content="${title}">
<meta property="og:description" content="${description}">
${page.image && html`<meta property="og:image" content="${page.image}">`}
<link rel="icon" href="${assetUrl("logo.svg")}">
${theme.links}
<script defer src="${assetUrl("page.js")}"></script>
</head>
<body>
${page.banner}<main>${page.body}</main>
<footer>
${page.hallLogo && html`<img class="hall-logo" src="${page.hallLogo}" alt="" height="56" loading="lazy">`}
${page.promoLine && html`<p class="promo" dir="auto">${isolatePhones(page.promoLine)}</p>`}
<p>${page.brand}<a href="?lang=${other}" lang="${other}">${WORDS[lang].otherLanguage}</a></p>
</footer>
</body>
</html>`.html;
}
