import type { Language } from "../basics/domain.ts";
import { type InvitationText, sentenceOf } from "../wedding/invitation-words.ts";
import { BASMALA } from "../wedding/word-presets.ts";
import { type OurStyle, PHRASES } from "./phrases.ts";

/**
 * The paragraphs before an invitation's details, in one of our styles. The host's words take the
 * place of the style's where it has room for them. `fill` turns a phrase of ours into its text.
 */
export function invitationOpening(
  style: OurStyle,
  text: InvitationText,
  language: Language,
  fill: (phrase: string) => string,
): string[] {
  const { greeting, invite, closing } = PHRASES[language].invitations[style];
  if (style === "short") return [`${fill(greeting)}\n${fill(invite)}`];
  const lastLine = text.closing || fill(closing);
  if (style === "friendly") return [fill(greeting), `${fill(invite)}\n${lastLine}`];

  const namesAnyone = text.couple !== null || text.families.length > 0;
  const sentence = namesAnyone ? `${sentenceOf(text, language)}.` : fill(invite);
  return [
    style === "traditional" ? BASMALA[language] : text.basmala,
    fill(greeting),
    [text.opening?.text, text.opening?.source].filter(Boolean).join("\n"),
    `${sentence}\n${lastLine}`,
  ];
}
