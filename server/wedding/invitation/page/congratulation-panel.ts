import { isolatePhones } from "#shared/basics/isolate-phones";
import { MAX_CONGRATULATION } from "#shared/routes/invitation/page";
import { ICONS } from "./icons.ts";
import { html, type Markup } from "./markup.ts";
import type { View } from "./view.ts";

export function congratulationPanel({ guest, lang, path, words }: View): Markup {
  const written = guest.congratulation;
  const form = html`<form method="post" action="${path}#wish"><input type="hidden" name="lang" value="${lang}">
<label class="field">${words.wishLabel}<textarea name="congratulation" rows="3" maxlength="${MAX_CONGRATULATION}" placeholder="${words.wishExample}" ${written ? html`dir="auto"` : "required"}>${written}</textarea></label>
<button class="button plain">${ICONS.heart}${words.sendWish}</button></form>`;
  const content = written
    ? html`<blockquote class="note" dir="auto">${isolatePhones(written)}</blockquote><p class="quiet">${words.wished}</p>
<details><summary class="link">${words.changeWish}</summary>${form}</details>`
    : form;
  return html`<section class="panel" id="wish"><h2>${words.wish}</h2>${content}</section>`;
}
