import { hasPass } from "#server/wedding/passes/has-pass";
import { isolatePhones } from "#shared/basics/isolate-phones";
import { joinNames } from "#shared/message/join-people";
import { addressee } from "#shared/wedding/card-layout";
import { timeForGuest } from "#shared/wedding/time-words";
import { ICONS } from "./icons.ts";
import { html, type Markup } from "./markup.ts";
import { acceptsAnswers, dateWords, type View } from "./view.ts";

/** Past this many characters a heading is set smaller. */
const LONG_HEADING = 26;

function arch(content: Markup): Markup {
  return html`<header class="hero"><div class="arch"><i class="rosette"></i>${content}</div></header>`;
}

function sizeClass(text: string): string {
  return text.length > LONG_HEADING ? " long" : "";
}

function signature({ event, words }: View): Markup {
  return html`${event.sender && html`<p class="from">${words.from}<b dir="auto">${isolatePhones(event.sender)}</b></p>`}`;
}

/** The invitation itself, which fills the first screen. It leaves out what differs between `people`. */
export function invitationArch(view: View, people = [view]): Markup {
  const { event, words } = view;
  const name = joinNames(
    people.map(({ guest }) => addressee(guest)),
    view.lang,
  );
  const isOneTime = people.every((each) => Number(each.event.startsAt) === Number(event.startsAt));
  const isOneVenue = people.every((each) => each.event.venue === event.venue);
  const next = people.find(({ guest }) => guest.rsvp === "pending") ?? view;
  const [target, label] = nextStep(next);
  return arch(html`<p class="small">${words.greeting}</p>
<p class="name${sizeClass(name)}" dir="auto">${isolatePhones(name)}</p>
<i class="garland"></i>
<p>${words.invite}</p>
<h1 class="occasion${sizeClass(event.occasion)}" dir="auto">${isolatePhones(event.occasion || words.ourOccasion)}</h1>
${isOneTime && (event.startsAt ? dateLine(event.startsAt, view) : html`<p class="undated">${view.isPostponed ? words.postponed : words.undated}</p>`)}
${isOneVenue && event.venue && html`<p dir="auto">${isolatePhones(event.venue)}</p>`}
${signature(view)}
<a class="button gold" href="#${target}${next.anchor}">${label}${ICONS.down}</a>`);
}

/** In place of the invitation, when there is nothing left to attend. */
export function noticeArch(heading: string, note: string, view?: View): Markup {
  return arch(html`${view && html`<p class="name long" dir="auto">${isolatePhones(addressee(view.guest))}</p>`}
<h1 class="occasion${sizeClass(heading)}">${heading}</h1>
<i class="garland"></i>
${view?.event.occasion && html`<p class="small" dir="auto">${isolatePhones(view.event.occasion)}</p>`}
<p>${note}</p>
${view?.event.sender && html`<p class="from"><b dir="auto">${isolatePhones(view.event.sender)}</b></p>`}`);
}

function nextStep(view: View): [target: string, label: string] {
  const { words } = view;
  if (hasPass(view)) return ["answer", words.toPass];
  const awaited = view.guest.rsvp === "pending" && acceptsAnswers(view);
  return awaited ? ["answer", words.toAnswer] : ["details", words.toDetails];
}

function dateLine(startsAt: Date, view: View): Markup {
  const { weekday, day, month, time, hijri } = dateWords(startsAt, view);
  const { event, lang } = view;
  const when = event.timeText
    ? html`<span class="words" dir="auto">${timeForGuest(event, lang)}</span>`
    : html`<span>${time}</span>`;
  return html`<p class="date"><span>${weekday}</span><span><b>${day}</b>${month}</span>${when}</p>
<p class="small">${hijri}</p>`;
}
