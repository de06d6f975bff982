import { isolatePhones } from "#shared/basics/isolate-phones";
import { addressee } from "#shared/wedding/card-layout";
import { answerPanel } from "./answer-panel.ts";
import { invitationArch } from "./arch.ts";
import { congratulationPanel } from "./congratulation-panel.ts";
import { cardPanel, detailsPanel } from "./details-panels.ts";
import { html, type Markup } from "./markup.ts";
import { messagesPanel } from "./messages-panel.ts";
import type { View } from "./view.ts";

/**
 * The one page of a shared phone, in the order of the list. Each person's forms post to their own
 * address, which is the same page with the anchors on their panels.
 */
export function sharedBody(view: View, people: View[]): Markup {
  const cards = people.filter(
    ({ card }, at) => card?.layout || people.findIndex((each) => each.card?.id === card?.id) === at,
  );
  return html`${invitationArch(view, people)}
<div class="panels">${people.map(personPanels)}${congratulationPanel(view)}${cards.flatMap((person) => cardPanel(person) ?? [])}${messagesPanel(view)}</div>`;
}

function personPanels(person: View): Markup {
  const name = addressee(person.guest);
  const { venue, note } = person.event;
  const event = { ...person.event, venue: isolatePhones(venue), note: isolatePhones(note) };
  return html`<section class="person" aria-label="${name}"><h2 dir="auto">${isolatePhones(name)}</h2>${detailsPanel({ ...person, event })}${answerPanel(person, isolatePhones(name))}</section>`;
}
