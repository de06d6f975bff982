import type { Config } from "#server/platform/config";
import type { Language } from "#shared/basics/domain";
import { isolatePhones } from "#shared/basics/isolate-phones";
import { hallLogoUrl } from "#shared/routes/hall-look";
import { type InvitationText, wordsFor } from "#shared/wedding/invitation-words";
import { answerPanel } from "./answer-panel.ts";
import { congratulationPanel } from "./congratulation-panel.ts";
import { countdown, detailsPanel } from "./details-panels.ts";
import { renderDocument } from "./document.ts";
import { farewellHeader, invitationHeader } from "./header.ts";
import { keepsake } from "./keepsake.ts";
import { html, type Markup } from "./markup.ts";
import { messagesPanel } from "./messages-panel.ts";
import { noticePage } from "./notice-page.ts";
import { sharedBody } from "./shared-page.ts";
import { themeOf } from "./theme.ts";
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
  const { card, event, lang, phase, words } = view;
  const text = wordsFor(event, lang);
  const over = phase === "cancelled" || phase === "finished";
  const start = event.startsAt && dateWords(event.startsAt, view);
  return renderDocument({
    lang,
    theme: themeOf(card),
    brand: config.BRAND_NAME,
    title: text.occasion || words.invitation,
    description: over
      ? words[phase]
      : isolatePhones([text.sender, start?.gregorian, text.venue].filter(Boolean).join(" | ")),
    image: over ? undefined : `${config.PUBLIC_URL}${view.path}/cover.jpg`,
    promoLine: view.promoLine,
    hallLogo: hallLogoUrl(view.hallLogoHash),
    banner,
    body: expected.length > 1 ? sharedBody(view, text, expected) : bodyOf(view, text),
  });
}

/** For a link that belongs to no guest. */
export function renderNotice(config: Config, lang: Language, kind: "unknown" | "sample"): string {
  return noticePage(config, lang, WORDS[lang][kind], WORDS[lang][`${kind}Note`]);
}

function bodyOf(view: View, text: InvitationText): Markup {
  const { phase } = view;
  if (phase === "cancelled" || phase === "finished") {
    const wish = phase === "finished" && congratulationPanel(view);
    return html`${farewellHeader(view, text, phase)}<div class="panels">${wish}${messagesPanel(view)}</div>`;
  }
  return html`${invitationHeader(view, text)}
<div class="panels">${countdown(view)}${detailsPanel(view, text)}${answerPanel(view)}${congratulationPanel(view)}${keepsake(view, text)}${messagesPanel(view)}</div>`;
}
