import { DAY, HOUR, MINUTE, SECOND } from "#shared/basics/dates";
import { isolatePhones } from "#shared/basics/isolate-phones";
import type { InvitationText } from "#shared/wedding/invitation-words";
import { timeForGuest } from "#shared/wedding/time-words";
import { ICONS } from "./icons.ts";
import { html, type Markup } from "./markup.ts";
import { termFacts } from "./term-facts.ts";
import { dateWords, type View } from "./view.ts";

/** Each unit of the countdown, and the one it rolls over into. */
const UNITS = [
  [DAY, Infinity],
  [HOUR, DAY],
  [MINUTE, HOUR],
  [SECOND, MINUTE],
] as const;

/** Correct without JavaScript; the script keeps it counting down to `data-starts`. */
export function countdown({ event, now, words }: View): Markup | null {
  if (!event.startsAt) return null;
  const left = event.startsAt.getTime() - now.getTime();
  if (left <= 0) return html`<section class="countdown"><h2>${words.running}</h2></section>`;
  const cells = UNITS.map(
    ([unit, next], index) =>
      html`<li><b>${String(Math.floor((left % next) / unit)).padStart(2, "0")}</b>${words.units[index]}</li>`,
  );
  return html`<section class="countdown" data-starts="${event.startsAt.getTime()}" data-begun="${words.running}">
<h2>${words.countdown}</h2><div role="timer"><ol>${cells}</ol></div></section>`;
}

export function detailsPanel(view: View, text: InvitationText): Markup {
  const { event, words, path } = view;
  const start = event.startsAt && dateWords(event.startsAt, view);
  const when = start
    ? html`<b>${start.gregorian}</b><span>${start.hijri}</span><span>${event.timeText ? timeForGuest(event, view.lang) : `${words.at} ${start.time}`}</span>
<a class="link" href="${path}/calendar.ics?lang=${view.lang}">${words.calendar}</a>`
    : html`<b>${view.isPostponed ? words.postponed : words.undated}</b><span>${words.undatedNote}</span>`;
  const where = html`<b><bdi>${isolatePhones(text.venue)}</bdi></b>${text.sectionName && html`<span><bdi>${text.sectionName}</bdi></span>`}
${event.mapUrl && html`<a class="link" href="${event.mapUrl}" target="_blank" rel="noreferrer">${words.map}</a>`}`;
  return html`<section class="panel" id="details${view.anchor}"><h2>${words.details}</h2>
<ul class="facts"><li>${ICONS.calendar}<p>${when}</p></li>
${(text.venue || event.mapUrl) && html`<li>${ICONS.pin}<p>${where}</p></li>`}${programme(view, text)}${termFacts(view)}</ul>
${event.note && html`<p class="note" dir="auto">${isolatePhones(event.note)}</p>`}</section>`;
}

function programme({ words }: View, text: InvitationText): Markup | null {
  if (text.programme.length === 0) return null;
  const steps = text.programme.map(
    ({ label, time }) => html`<li><bdi>${label}</bdi><span>${time}</span></li>`,
  );
  return html`<li>${ICONS.clock}<ol class="programme" aria-label="${words.programme}">${steps}</ol></li>`;
}
