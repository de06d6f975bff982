import { hasPass } from "#server/wedding/passes/has-pass";
import { passTerms } from "#server/wedding/passes/pass-terms";
import { isolatePhones } from "#shared/basics/isolate-phones";
import { addressee } from "#shared/wedding/card-layout";
import { rulesIn } from "#shared/wedding/house-rules";
import { ICONS } from "./icons.ts";
import { html, type Markup } from "./markup.ts";
import { ornament } from "./ornament.ts";
import { qrSvg } from "./qr-svg.ts";
import { themeOf } from "./theme.ts";
import { acceptsAnswers, dateWords, type View } from "./view.ts";

/** More seats than this are chosen from a list instead of a row of buttons. */
const MAX_BUTTONS = 10;

/** `whose` is for a shared page, on which a link may jump straight to this panel. */
export function answerPanel(view: View, whose?: string): Markup {
  const owner = whose && html`<p><b dir="auto">${whose}</b></p>`;
  const problem = view.problem && html`<p class="problem" role="alert">${view.problem}</p>`;
  return html`<section class="panel" id="answer${view.anchor}">${owner}${problem}${answerContent(view)}</section>`;
}

function answerContent(view: View): Markup {
  const { guest, words } = view;
  const open = acceptsAnswers(view);
  if (guest.rsvp === "pending") {
    return open
      ? html`<h2>${words.ask}</h2>${answerForm(view)}`
      : html`<h2>${words.closed}</h2><p class="quiet">${words.closedNote}</p>${callHost(view)}`;
  }
  const change = open
    ? html`<details ${view.problem && "open"}><summary class="link">${words.change}</summary>${answerForm(view)}</details>`
    : html`<p class="quiet">${words.closed}. ${words.closedNote}</p>${callHost(view)}`;
  if (guest.rsvp === "declined") {
    return html`<i class="seal">${ICONS.heart}</i><h2>${words.declined}</h2><p>${words.declinedNote}</p>${change}`;
  }
  const terms = passTerms(guest, view.lang);
  const reserved = hasPass(view)
    ? ticket(view, terms)
    : html`<p>${words.reserved} <b>${terms}</b></p>`;
  return html`<i class="seal">${ICONS.check}</i><h2>${words.accepted}</h2>${reserved}${change}`;
}

function ticket({ card, event, guest, lang, path, words }: View, terms: string): Markup {
  const rules = rulesIn(event, lang).map((rule) => html`<p class="quiet" dir="auto">${rule}</p>`);
  return html`<div class="ticket">${ornament(themeOf(card))}<p><b dir="auto">${isolatePhones(addressee(guest))}</b>${terms}</p>
<div class="code" role="img" aria-label="${words.passCode}">${qrSvg(guest.pass)}</div>
<p class="quiet">${words.showPass}</p>${rules}</div>
<a class="button" href="${path}/pass.jpg" download="pass.jpg">${ICONS.save}${words.savePass}</a>`;
}

function answerForm(view: View): Markup {
  const { event, guest, words } = view;
  const deadline = event.rsvpDeadline && dateWords(event.rsvpDeadline, view).moment;
  return html`<form method="post" action="${view.path}#answer"><input type="hidden" name="lang" value="${view.lang}">
${guest.seats > 1 && seatChoice(view)}
<button class="button" name="attending" value="yes">${ICONS.check}${words.accept}</button>
<button class="button plain" name="attending" value="no">${words.decline}</button>
${deadline && html`<p class="quiet">${words.answerBy} ${deadline}</p>`}</form>`;
}

function seatChoice({ guest, words }: View): Markup {
  const chosen = guest.acceptedSeats || guest.seats;
  const counts = Array.from({ length: guest.seats }, (_, index) => index + 1);
  if (guest.seats > MAX_BUTTONS) {
    const options = counts.map(
      (count) => html`<option ${count === chosen && "selected"}>${count}</option>`,
    );
    return html`<label class="field">${words.howMany}<select name="seats">${options}</select></label>`;
  }
  const buttons = counts.map(
    (count) =>
      html`<label><input type="radio" name="seats" value="${count}" ${count === chosen && "checked"}><span>${count}</span></label>`,
  );
  return html`<fieldset class="seats"><legend>${words.howMany}</legend>${buttons}</fieldset>`;
}

/** Only the number that the host chose to show, never the one of their account. */
function callHost({ event, words }: View): Markup {
  return html`${event.contactPhone && html`<a class="button plain" href="tel:${event.contactPhone}">${ICONS.phone}${words.callHost}</a>`}`;
}
