import { frontPageFileUrl } from "#server/business/storefront/front-page/files";
import type { Context } from "#server/platform/context";
import { assetUrl } from "#server/wedding/invitation/page/assets";
import { html, type Markup } from "#server/wedding/invitation/page/markup";
import { chatLink } from "#shared/basics/chat-link";
import { type Block, CHAPTERS, type Chapter } from "./chapters.ts";
import { guideFileUrl } from "./files.ts";
import { PICTURE_SIZE, PICTURES, type PictureName } from "./pictures.ts";

const INTRODUCTION = "من أول اسم في القائمة إلى باب القاعة.";

/** It wears the front page's styles, and has no script. */
export function renderGuide(ctx: Context, supportPhone: string | null): string {
  const { BRAND_NAME: brand } = ctx.config;
  const contents = CHAPTERS.map(({ id, title }) => html`<li><a href="#${id}">${title}</a></li>`);
  const ask =
    supportPhone &&
    html`<a class="button" href="${chatLink(supportPhone)}" rel="noreferrer">راسلونا على واتساب</a>`;
  return html`<!doctype html>
<html lang="ar" dir="rtl">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>دليل الداعي | ${brand}</title>
<meta name="description" content="${INTRODUCTION}">
<meta name="theme-color" content="#22094f">
<link rel="icon" href="${assetUrl("logo.svg")}">
<link rel="stylesheet" href="${frontPageFileUrl(ctx, "page.css")}">
<link rel="stylesheet" href="${guideFileUrl("guide.css")}">
</head>
<body>
<header class="top" id="top"><div class="wrap">
<a class="brand" href="/"><img src="${assetUrl("logo.svg")}" alt="" width="36" height="36">${brand}</a>
<a class="button line" href="/dashboard">مناسباتي</a>
</div></header>
<main>
<div class="cover"><h1>دليل الداعي</h1><p>${INTRODUCTION}</p></div>
<div class="wrap guide">
<ol class="panel contents" aria-label="المحتويات">${contents}</ol>
${CHAPTERS.map(renderChapter)}
<p class="actions">${ask}</p>
</div>
</main>
<footer><a href="#top">إلى أول الدليل</a><a href="/privacy">سياسة الخصوصية</a></footer>
</body>
</html>`.html;
}

function renderChapter({ id, title, blocks }: Chapter): Markup {
  return html`<section id="${id}"><h2>${title}</h2>${blocks.map(renderBlock)}</section>`;
}

function renderBlock(block: Block): Markup {
  if (typeof block === "string") return html`<p>${markLabels(block)}</p>`;
  if ("picture" in block) return renderPicture(block.picture);
  if ("list" in block) {
    return html`<ul>${block.list.map((item) => html`<li>${markLabels(item)}</li>`)}</ul>`;
  }
  return html`<details><summary>${block.trouble}</summary><p>${markLabels(block.remedy)}</p></details>`;
}

function renderPicture(name: PictureName): Markup {
  const { width, height } = PICTURE_SIZE;
  return html`<img src="${guideFileUrl(`${name}.webp`)}" alt="${PICTURES[name]}" width="${width}" height="${height}" loading="lazy">`;
}

function markLabels(text: string): Markup[] {
  return text
    .split(/(«.+?»)/)
    .map((part) => (part.startsWith("«") ? html`<b>${part}</b>` : html`${part}`));
}
