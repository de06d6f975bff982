import { html, type Markup } from "#server/wedding/invitation/page/markup";
import { countOf, INVITATIONS } from "#shared/basics/plural";
import { formatMoney } from "#shared/business/billing";
import type { Offer } from "../read-offer.ts";
import { shopButton, startButton, supportButton } from "./buttons.ts";

/** Null when there is nothing that a visitor could buy, here or in the shop. */
export function packagesSection(offer: Offer): Markup | null {
  const content = ownPackages(offer) ?? shopPackages(offer);
  return content && html`<section class="wrap" id="packages"><h2>الباقات</h2>${content}</section>`;
}

function ownPackages(offer: Offer): Markup | null {
  const buying = howToBuy(offer);
  if (offer.packages.length === 0 || !buying) return null;
  const packages = offer.packages.map(
    ({ name, messages, price, currency }) =>
      html`<li class="panel"><div><h3>${name}</h3><p>${countOf(messages, INVITATIONS)}</p></div><b>${formatMoney(price, currency)}</b></li>`,
  );
  return html`<p class="lead">تدفعون مرة واحدة، بلا اشتراك. التذكير وبطاقات الدخول لا تُخصم من الباقة.</p>
<ul class="packages">${packages}</ul>${buying}`;
}

function howToBuy(offer: Offer): Markup | null {
  if (offer.takesPayments) {
    return html`<p class="lead">تشترون الباقة من حسابكم، حين تجهز دعوتكم.</p><p class="actions">${startButton(offer)}</p>`;
  }
  const ask = supportButton(offer, "راسلونا لشراء باقة", "السلام عليكم، أريد شراء باقة دعوات.");
  return ask && html`<p class="actions">${ask}</p>`;
}

function shopPackages(offer: Offer): Markup | null {
  const shop = shopButton(offer);
  return (
    shop &&
    html`<p class="lead">اختاروا باقتكم من المتجر، ويصلكم رمز الدخول على جوالكم.</p><p class="actions">${shop}</p>`
  );
}
