import { hasPass } from "#server/wedding/passes/has-pass";
import { isolatePhones } from "#shared/basics/isolate-phones";
import { joinNames } from "#shared/message/join-people";
import { addressee } from "#shared/wedding/card-layout";
import { type InvitationText, sentenceOf } from "#shared/wedding/invitation-words";
import { timeForGuest } from "#shared/wedding/time-words";
import { cardMedia, hasArtwork } from "./card-figure.ts";
import { ICONS } from "./icons.ts";
import { html, type Markup } from "./markup.ts";
import { ornament } from "./ornament.ts";
import { type Theme, themeOf } from "./theme.ts";
import { acceptsAnswers, dateWords, type View } from "./view.ts";
import { closingLines, headline, invitingLines, line } from "./wording.ts";

const DIVIDER = html`<i class="divider"></i>`;

/** The first screen: the host's own artwork, or else the invitation set in the card's design. */
export function invitationHeader(view: View, text: InvitationText, people = [view]): Markup {
  const { words } = view;
  const guests = guestLines(view, people);
  if (hasArtwork(view)) {
    const label = `${words.card}: ${sentenceOf(text, view.lang)}`;
    return html`<header class="hero"><div class="artwork">${cardMedia(view, label, "eager")}</div>${guests}</header>`;
  }
  return sheet(
    themeOf(view.card),
    html`${invitingLines(text, words)}${whenAndWhere(view, text, people)}${closingLines(text, words)}${DIVIDER}${guests}`,
  );
}

/** In place of the invitation, when there is nothing to attend. */
export function noticeHeader(theme: Theme, heading: string, note: string): Markup {
  return sheet(theme, html`${headline(heading)}${DIVIDER}${line(note)}`);
}

/** The same for a guest whose event is over or cancelled. */
export function farewellHeader(
  view: View,
  text: InvitationText,
  phase: "cancelled" | "finished",
): Markup {
  const { guest, words } = view;
  return sheet(
    themeOf(view.card),
    html`${line(addressee(guest), "name")}${headline(words[phase])}${DIVIDER}
${line(text.occasion, "small")}${line(words[`${phase}Note`])}${line(text.sender, "name")}`,
  );
}

function sheet(theme: Theme, content: Markup): Markup {
  return html`<header class="hero"><div class="sheet${theme.ornamentUrl && " ornamented"}">${ornament(theme)}<div class="wording">${content}</div></div></header>`;
}

/** It leaves out what differs between `people`. */
function whenAndWhere(view: View, text: InvitationText, people: View[]): Markup {
  const { event } = view;
  const isOneTime = people.every((each) => Number(each.event.startsAt) === Number(event.startsAt));
  const isOneVenue = people.every((each) => each.event.venue === event.venue);
  return html`${isOneTime && dateLines(view)}${isOneVenue && line(text.venue, "venue")}`;
}

function dateLines(view: View): Markup {
  const { event, lang, words } = view;
  if (!event.startsAt) {
    return html`<p class="undated">${view.isPostponed ? words.postponed : words.undated}</p>`;
  }
  const { weekday, day, month, time, hijri } = dateWords(event.startsAt, view);
  const when = event.timeText
    ? html`<span class="words" dir="auto">${timeForGuest(event, lang)}</span>`
    : html`<span>${time}</span>`;
  return html`<p class="date"><span>${weekday}</span><span><b>${day}</b>${month}</span>${when}</p>
<p class="small">${hijri}</p>`;
}

/** Whom the invitation is for, and a button to what they do next. */
function guestLines(view: View, people: View[]): Markup {
  const names = joinNames(
    people.map(({ guest }) => addressee(guest)),
    view.lang,
  );
  const next = people.find(({ guest }) => guest.rsvp === "pending") ?? view;
  const [target, label] = nextStep(next);
  return html`<p class="guest">${view.words.greeting} <b dir="auto">${isolatePhones(names)}</b></p>
<p class="next"><a class="button" href="#${target}${next.anchor}">${label}${ICONS.down}</a></p>`;
}

function nextStep(view: View): [target: string, label: string] {
  const { words } = view;
  if (hasPass(view)) return ["answer", words.toPass];
  const awaited = view.guest.rsvp === "pending" && acceptsAnswers(view);
  return awaited ? ["answer", words.toAnswer] : ["details", words.toDetails];
}
