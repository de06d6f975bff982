import { html, type Markup } from "#server/wedding/invitation/page/markup";
import type { Offer } from "../read-offer.ts";
import { supportButton } from "./buttons.ts";

export function contactSection(offer: Offer): Markup {
  const forHalls = supportButton(offer, "اسألوا عن اشتراك القاعات", "السلام عليكم، عندي قاعة.");
  const ask = supportButton(offer, "راسلونا على واتساب", "السلام عليكم");
  return html`<section class="wrap ending">
<div class="panel halls" id="halls"><h2>عندكم قاعة؟</h2><p>قدّموا الدعوات هدية مع الحجز. باشتراك شهري تفتحون حسابًا لكل عميل وتعطونه من رصيدكم، ويظهر سطر باسم قاعتكم في دعواته.</p>${forHalls}</div>
${signInForm()}
${ask && html`<div class="panel" id="contact"><h2>عندكم سؤال؟</h2><p>يسعدنا أن نسمع منكم على <bdi dir="ltr">${offer.supportPhone}</bdi></p>${ask}</div>`}
</section>`;
}

/** The field has no name, so the code never enters an address. `page.js` hands it over. */
function signInForm(): Markup {
  return html`<form class="panel" id="sign-in" action="/login"><h2>حيّاكم الله</h2>
<label for="code">رمز الدخول</label>
<input id="code" required dir="ltr" maxlength="32" autocomplete="username" autocapitalize="characters" spellcheck="false" placeholder="••••••••">
<button class="button">دخول</button></form>`;
}
