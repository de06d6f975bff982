import { isolatePhones } from "#shared/basics/isolate-phones";
import type { InvitationText } from "#shared/wedding/invitation-words";
import type { Couple } from "#shared/wedding/inviting-sentence";
import { html, type Markup } from "./markup.ts";
import type { Words } from "./words.ts";

/** Past this many characters a headline is set smaller. */
const LONG_HEADLINE = 26;
/** Two names that together pass this many characters each take a line. */
const LONG_COUPLE = 14;

/** A paragraph of people's text, or nothing when there is none. */
export function line(text: string | undefined, className = ""): Markup | null {
  return text ? html`<p class="${className}" dir="auto">${isolatePhones(text)}</p>` : null;
}

export function headline(text: string): Markup {
  const size = text.length > LONG_HEADLINE ? " long" : "";
  return html`<h1 class="headline${size}" dir="auto">${isolatePhones(text)}</h1>`;
}

/** From the basmala to the couple, or to the occasion when no couple is named. */
export function invitingLines(text: InvitationText, words: Words): Markup {
  const { opening, couple } = text;
  const families = text.families.map((family) => line(family));
  return html`${line(text.basmala, "basmala")}
${opening && html`<blockquote class="opening">${line(opening.text)}${line(opening.source, "source")}</blockquote>`}
${line(text.lead)}
${families.length > 0 && html`<div class="families">${families}</div>`}
${line(text.invite)}
${couple ? coupleLines(couple) : headline(text.occasion || words.ourOccasion)}`;
}

export function closingLines({ closing, signature }: InvitationText, words: Words): Markup {
  return html`${line(closing, "closing")}
${signature && html`<p class="from">${words.from}<b dir="auto">${isolatePhones(signature)}</b></p>`}`;
}

function coupleLines({ names, joiner, after }: Couple): Markup {
  const [first, second] = names;
  const size = names.join("").length > LONG_COUPLE ? " stacked" : "";
  const partner = second && html` <small>${joiner}</small> <bdi>${second}</bdi>`;
  return html`<h1 class="headline couple${size}"><bdi>${first}</bdi>${partner}</h1>${line(after)}`;
}
