import { rulesIn, seatsIn } from "#shared/wedding/house-rules";
import { ICONS } from "./icons.ts";
import { html, type Markup } from "./markup.ts";
import type { View } from "./view.ts";

/** The rows of the details panel for the guest's seats, the house rules and the contact phone. */
export function termFacts({ event, guest, lang, words }: View): Markup {
  const seats = html`<li>${ICONS.people}<p><b>${seatsIn(lang, guest.seats)}</b><span>${words.yourSeats}</span></p></li>`;
  const rules = rulesIn(event, lang).map((rule) => html`<b><bdi>${rule}</bdi></b>`);
  const contact = html`<li>${ICONS.phone}<p><b>${words.contact}</b><a class="link" href="tel:${event.contactPhone}" dir="ltr">${event.contactPhone}</a></p></li>`;
  return html`${event.showSeats && seats}${rules.length > 0 && html`<li>${ICONS.info}<p>${rules}</p></li>`}${event.contactPhone && contact}`;
}
