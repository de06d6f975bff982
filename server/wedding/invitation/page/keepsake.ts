import type { InvitationText } from "#shared/wedding/invitation-words";
import { cardFigure, hasArtwork, hasCard, saveCardLink } from "./card-figure.ts";
import { html, type Markup } from "./markup.ts";
import type { View } from "./view.ts";
import { closingLines, invitingLines } from "./wording.ts";

/**
 * The invitation in the form that the header does not show, kept far from it: a stock design's
 * picture, or the words of the host's own artwork, which a screen reader cannot read from it.
 */
export function keepsake(view: View, text: InvitationText): Markup | null {
  if (!hasArtwork(view)) return hasCard(view) ? cardFigure(view) : null;
  const { words } = view;
  return html`<section class="sheet"><div class="wording">${invitingLines(text, words)}${closingLines(text, words)}${saveCardLink(view)}</div></section>`;
}
