import { cardVersion } from "#server/wedding/cards/drawing/card-version";
import { ICONS } from "./icons.ts";
import { html, type Markup } from "./markup.ts";
import type { View } from "./view.ts";

export type CardView = View & { card: NonNullable<View["card"]> };

export function hasCard(view: View): view is CardView {
  return view.card !== null;
}

/** Whether the card is the host's own picture or video, and not a stock design. */
export function hasArtwork(view: View): view is CardView {
  return hasCard(view) && !view.card.design;
}

function cardUrl({ card, event, guest, path }: CardView): string {
  return `${path}/card?v=${cardVersion(card, event, guest)}`;
}

/** Its size is stated, so that nothing moves when it arrives. */
export function cardMedia(
  view: CardView,
  label: string,
  loading: "eager" | "lazy",
  url = cardUrl(view),
): Markup {
  const { card, path } = view;
  const source = html`src="${url}" width="${card.width}" height="${card.height}"`;
  if (card.type === "image") return html`<img ${source} alt="${label}" loading="${loading}">`;
  const poster = card.hasPoster && html`poster="${path}/cover.jpg"`;
  return html`<video ${source} ${poster} controls playsinline preload="metadata" aria-label="${label}"></video>`;
}

export function saveCardLink(view: CardView, url = cardUrl(view)): Markup {
  const file = view.card.type === "image" ? "invitation.jpg" : "invitation.mp4";
  return html`<a class="link" href="${url}" download="${file}">${ICONS.save}${view.words.saveCard}</a>`;
}

/** A card that does not lead the page: small, and there to be kept. */
export function cardFigure(view: CardView): Markup {
  const url = cardUrl(view);
  return html`<figure class="card">${cardMedia(view, view.words.card, "lazy", url)}${saveCardLink(view, url)}</figure>`;
}
