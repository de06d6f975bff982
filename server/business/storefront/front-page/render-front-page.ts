import type { Context } from "#server/platform/context";
import { assetUrl } from "#server/wedding/invitation/page/assets";
import { html, type Markup } from "#server/wedding/invitation/page/markup";
import { DEMO_ROLES } from "#shared/business/demo-roles";
import { frontPageFileUrl } from "./files.ts";
import { PREVIEW_SIZE } from "./preview-picture.ts";
import type { Offer } from "./read-offer.ts";
import { contactSection } from "./sections/contact.ts";
import { designsSection } from "./sections/designs.ts";
import { heroSection } from "./sections/hero.ts";
import { howSection } from "./sections/how.ts";
import { packagesSection } from "./sections/packages.ts";
import { questionsSection } from "./sections/questions.ts";

const DESCRIPTION =
  "أرسلوا دعوات الزواج والمناسبات على واتساب: بطاقة باسم كل مدعو، وتأكيد للحضور، ودخول بالباركود عند الباب.";

export function renderFrontPage(ctx: Context, offer: Offer): string {
  const { BRAND_NAME: brand, demo } = ctx.config;
  const packages = packagesSection(offer);
  return html`<!doctype html>
<html lang="ar" dir="rtl">
${head(ctx)}
<body>
${demo && demoBanner()}
<header class="top"><div class="wrap">
<p class="brand"><img src="${assetUrl("logo.svg")}" alt="" width="36" height="36">${brand}</p>
<nav aria-label="أقسام الصفحة"><a href="#designs">التصاميم</a>${packages && html`<a href="#packages">الباقات</a>`}<a href="#questions">أسئلة شائعة</a><a href="/guide">دليل الداعي</a><a href="#halls">للقاعات</a></nav>
<a class="button line" href="/login">تسجيل الدخول</a>
</div></header>
<main>
${heroSection(ctx, offer)}
${howSection()}
${designsSection(ctx)}
${packages}
${questionsSection(offer)}
${contactSection(offer)}
</main>
<footer><p>© ${ctx.clock.now().getUTCFullYear()} ${brand}. جميع الحقوق محفوظة.</p><a href="/guide">دليل الداعي</a><a href="/privacy">سياسة الخصوصية</a><a href="/developers">للمطوّرين</a></footer>
</body>
</html>`.html;
}

function head(ctx: Context): Markup {
  const { BRAND_NAME: brand, PUBLIC_URL: origin } = ctx.config;
  const title = `${brand} | دعوات زواج إلكترونية على واتساب`;
  return html`<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<meta name="description" content="${DESCRIPTION}">
<meta name="theme-color" content="#22094f">
<link rel="canonical" href="${origin}/">
<meta property="og:type" content="website">
<meta property="og:locale" content="ar_AR">
<meta property="og:site_name" content="${brand}">
<meta property="og:url" content="${origin}/">
<meta property="og:title" content="${title}">
<meta property="og:description" content="${DESCRIPTION}">
<meta property="og:image" content="${origin}${frontPageFileUrl(ctx, "preview.jpg")}">
<meta property="og:image:width" content="${PREVIEW_SIZE.width}">
<meta property="og:image:height" content="${PREVIEW_SIZE.height}">
<meta name="twitter:card" content="summary_large_image">
<link rel="icon" href="${assetUrl("logo.svg")}">
<link rel="stylesheet" href="${frontPageFileUrl(ctx, "page.css")}">
<script defer src="${frontPageFileUrl(ctx, "page.js")}"></script>
</head>`;
}

/** The sign-in page does the signing in. */
function demoBanner(): Markup {
  const roles = Object.entries(DEMO_ROLES).map(
    ([role, label]) => html`<button name="role" value="${role}">${label}</button>`,
  );
  return html`<aside class="demo" aria-label="نسخة تجريبية"><form class="wrap" action="/login"><p><b>نسخة تجريبية</b>، جرّب دور:</p>${roles}</form></aside>`;
}
