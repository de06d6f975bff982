import { isolatePhones } from "#shared/basics/isolate-phones";
import { addressee } from "#shared/wedding/card-layout";
import { type InvitationText, wordsFor } from "#shared/wedding/invitation-words";
import { answerPanel } from "./answer-panel.ts";
import { type CardView, cardFigure, hasCard } from "./card-figure.ts";
import { congratulationPanel } from "./congratulation-panel.ts";
import { detailsPanel } from "./details-panels.ts";
import { invitationHeader } from "./header.ts";
import { keepsake } from "./keepsake.ts";
import { html, type Markup } from "./markup.ts";
import { messagesPanel } from "./messages-panel.ts";
import type { View } from "./view.ts";

/**
 * The one page of a shared phone, in the order of the list. Each person's forms post to their own
 * address, which is the same page with the anchors on their panels.
 */
export function sharedBody(view: View, text: InvitationText, people: View[]): Markup {
  const cards = othersCards(view, people).map(cardFigure);
  return html`${invitationHeader(view, text, people)}
<div class="panels">${people.map(personPanels)}${congratulationPanel(view)}${keepsake(view, text)}${cards}${messagesPanel(view)}</div>`;
}

/** A card with a name on it is each person's own. Any other is shown once. */
function othersCards(view: View, people: View[]): CardView[] {
  const all = [view, ...people.filter((person) => person !== view)].filter(hasCard);
  return all
    .filter(({ card }, at) => card.layout || all.findIndex((one) => one.card.id === card.id) === at)
    .filter((person) => person !== view);
}

function personPanels(person: View): Markup {
  const name = addressee(person.guest);
  const details = detailsPanel(person, wordsFor(person.event, person.lang));
  return html`<section class="person" aria-label="${name}"><h2 dir="auto">${isolatePhones(name)}</h2>${details}${answerPanel(person, isolatePhones(name))}</section>`;
}
