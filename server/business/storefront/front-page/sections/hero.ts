import type { Context } from "#server/platform/context";
import { defaultDesign } from "#server/wedding/cards/designs/find-design";
import { html, type Markup } from "#server/wedding/invitation/page/markup";
import type { Offer } from "../read-offer.ts";
import { sampleFileUrl, THUMBNAIL } from "../sample/files.ts";
import { readSample } from "../sample/read-sample.ts";
import { startButton } from "./buttons.ts";

export function heroSection(ctx: Context, offer: Offer): Markup {
  const sample = readSample(ctx, defaultDesign().id);
  const [small, large] = ["thumbnail.jpg", "card"].map((name) => sampleFileUrl(ctx, sample, name));
  return html`<section class="hero"><div class="wrap">
<div>
<h1>دعوة تليق بفرحكم<span>تصل كل مدعو باسمه على واتساب</span></h1>
<p>اختاروا البطاقة وأضيفوا الأسماء. نجمع لكم الردود، ونذكّر من أكّد حضوره، ويدخل ضيوفكم بالباركود.</p>
<p class="actions">${startButton(offer)}<a class="button line" href="${sample.path}">جرّبوا دعوة حيّة</a></p>
${offer.signUpOpen && html`<p class="quiet">التجهيز مجاني، والدفع عند الإرسال.</p>`}
</div>
<a class="chat" href="${sample.path}">
<span class="bubble"><img src="${small}" srcset="${large} 2x" width="${THUMBNAIL.width}" height="${THUMBNAIL.height}" alt="نموذج لبطاقة دعوة">يسعدنا حضوركم: <u>افتحوا الدعوة</u></span>
<span class="bubble reply">ألف مبروك، نجي ثلاثة إن شاء الله</span>
</a>
</div></section>`;
}
