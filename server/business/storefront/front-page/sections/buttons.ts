import { html, type Markup } from "#server/wedding/invitation/page/markup";
import { chatLink } from "#shared/basics/chat-link";
import type { Offer } from "../read-offer.ts";

/** `text` is typed into the chat, for the visitor to send. */
export function supportButton({ supportPhone }: Offer, label: string, text: string): Markup | null {
  if (!supportPhone) return null;
  return html`<a class="button" href="${chatLink(supportPhone, text)}" rel="noreferrer">${label}</a>`;
}

export function shopButton({ shopUrl }: Offer): Markup | null {
  if (!shopUrl) return null;
  return html`<a class="button" href="${shopUrl}" rel="noreferrer">الباقات في متجرنا</a>`;
}

/** The shortest way to an account that this installation has. */
export function startButton(offer: Offer): Markup {
  if (offer.signUpOpen) return html`<a class="button" href="/signup">ابدأوا مجانًا</a>`;
  return (
    shopButton(offer) ??
    supportButton(offer, "اطلبوا حسابكم", "السلام عليكم، أريد حسابًا لإرسال دعوات.") ??
    html`<a class="button" href="#sign-in">عندي رمز دخول</a>`
  );
}
