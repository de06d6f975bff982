import { NAME_WITH_MARKUP } from "../simulate-host.ts";
import { arrivalsOf } from "./messages.ts";

async function invitationsLacking(words, evidence, sql) {
  // The official number and SMS have wordings of their own.
  const invitations = (await arrivalsOf(evidence, sql)).filter(
    ({ kind, via }) => kind === "invitation" && via === "linked",
  );
  const wrong = invitations.filter(({ text, stored }) => text !== stored || !text.includes(words));
  return [invitations.length, wrong.map(({ id }) => id)];
}

export const wordingChecks = [
  {
    rule: "7",
    claim: "a name full of markup stayed text on the page",
    async verify({ seen }) {
      const looked = seen.guests.filter(({ page }) => page);
      const wrong = looked.filter(({ page }) => page.hasMarkup || !page.showsName);
      return [looked.length, wrong.map(({ id }) => id)];
    },
  },
  {
    rule: "7",
    claim: "each invitation arrived as it was stored, with that name untouched",
    verify: (evidence, sql) => invitationsLacking(NAME_WITH_MARKUP, evidence, sql),
  },
  {
    rule: "8",
    claim: "each invitation gave the time in its event's zone",
    verify: (evidence, sql) => invitationsLacking("8:45 م", evidence, sql),
  },
];
