import type { Config } from "#server/platform/config";
import type { Language } from "#shared/basics/domain";
import { isolatePhones } from "#shared/basics/isolate-phones";
import { CARD_DESIGNS } from "#shared/wedding/card-layout";
import { answerPanel } from "./answer-panel.ts";
import { invitationArch, noticeArch } from "./arch.ts";
import { congratulationPanel } from "./congratulation-panel.ts";
import { cardPanel, countdown, detailsPanel } from "./details-panels.ts";
import { renderDocument } from "./document.ts";
import { html, type Markup } from "./markup.ts";
import { messagesPanel } from "./messages-panel.ts";
import { sharedBody } from "./shared-page.ts";
import { dateWords, type View } from "./view.ts";
import { WORDS } from "./words.ts";

/** Its link preview holds only what the message says: occasion, sender, date, venue and card. */
export function renderPage(
  config: Config,
  opened: View,
  mates: View[] = [],
  banner?: Markup,
): string {
  // One person's section may be over while another's is still to come.
  const expected = [opened, ...mates]
    .filter(({ phase }) => phase !== "cancelled" && phase !== "finished")
    .sort((one, other) => one.position - other.position);
  const view = expected.includes(opened) ? opened : (expected[0] ?? opened);
  const { card, event, phase, words } = view;
  const over = phase === "cancelled" || phase === "finished";
  const start = event.startsAt && dateWords(event.startsAt, view);
  return renderDocument({
    lang: view.lang,
    // An uploaded card gets a neutral background, so that the two cannot clash.
    theme: card ? (CARD_DESIGNS.find((id) => id === card.design) ?? "pearl") : "night",
    brand: config.BRAND_NAME,
    title: event.occasion || words.invitation,
    description: over
      ? words[phase]
      : isolatePhones([event.sender, start?.gregorian, event.venue].filter(Boolean).join(" | ")),
    image: over ? undefined : `${config.PUBLIC_URL}${view.path}/cover.jpg`,
    promoLine: view.promoLine,
    body: html`${banner}${expected.length > 1 ? sharedBody(view, expected) : bodyOf(view)}`,
  });
}

/** For a link that belongs to no guest. */
export function renderNotice(config: Config, lang: Language, kind: "unknown" | "sample"): string {
  const [title, description] = [WORDS[lang][kind], WORDS[lang][`${kind}Note`]];
  return renderDocument({
    lang,
    theme: "night",
    brand: config.BRAND_NAME,
    title,
    description,
    body: noticeArch(title, description),
  });
}

function bodyOf(view: View): Markup {
  const { phase, words } = view;
  if (phase === "cancelled") {
    return html`${noticeArch(words.cancelled, words.cancelledNote, view)}<div class="panels">${messagesPanel(view)}</div>`;
  }
  if (phase === "finished") {
    return html`${noticeArch(words.finished, words.finishedNote, view)}<div class="panels">${congratulationPanel(view)}${messagesPanel(view)}</div>`;
  }
  // A stock card repeats what the header says, so it comes last.
  const card = cardPanel(view);
  const [first, last] = view.card?.design ? [null, card] : [card, null];
  const { venue, note } = view.event;
  const event = { ...view.event, venue: isolatePhones(venue), note: isolatePhones(note) };
  return html`${invitationArch(view)}
<div class="panels">${first}${countdown(view)}${detailsPanel({ ...view, event })}${answerPanel(view)}${congratulationPanel(view)}${last}${messagesPanel(view)}</div>`;
}
