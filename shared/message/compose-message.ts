import { formatDate } from "../basics/dates.ts";
import type { Language } from "../basics/domain.ts";
import { isolatePhones } from "../basics/isolate-phones.ts";
import type { AnnouncedDetail } from "../wedding/event-changes.ts";
import {
  type HouseRules,
  type Term,
  termFields,
  termLines,
  termsOf,
} from "../wedding/house-rules.ts";
import { namesFor, type WordedEvent, wordsFor } from "../wedding/invitation-words.ts";
import { atTime, timeForGuest } from "../wedding/time-words.ts";
import { invitationOpening } from "./invitation-opening.ts";
import { joinDetails, joinFields } from "./join-people.ts";
import { type Opening, PHRASES } from "./phrases.ts";
import { fillPlaceholders, type PlaceholderValues } from "./placeholders.ts";
import { addInvisibleMarks, detailOrder } from "./variation.ts";
import type { CampaignKind, Wording } from "./wording.ts";

export interface Addressee {
  id: string;
  name: string;
  title: string;
  language: Language;
  inviteUrl: string;
  seats?: number;
}

export interface Composition {
  kind: CampaignKind;
  event: HouseRules &
    WordedEvent & {
      zone: string;
      /** It may be known while the time is not. */
      date?: string | null;
      startsAt: Date | string | null;
      timeText?: string;
    };
  guest: Addressee;
  /** Those on the same phone whom it speaks to as well, in the language of `guest`. */
  others?: Pick<Composition, "guest" | "event">[];
  wording: Wording;
  brand: string;
  /** The host's own words for a later message, in place of ours. */
  words?: string;
  /** What a change notice says has changed. */
  changed?: AnnouncedDetail[] | null;
  /** The host sends it from their own phone, so the service may never see a reply. */
  byHand?: boolean;
  invisibleMarks?: boolean;
}

export interface ComposedMessage {
  text: string;
  /** The values in the text, for a channel that sends templates. A postponement has no date. */
  fields: Partial<PlaceholderValues> & { terms?: string };
}

/** The one source of a guest's text: previews and real messages both come from here. */
export function composeMessage(composition: Composition): ComposedMessage {
  const { kind, guest, wording, brand, byHand, invisibleMarks } = composition;
  const phrases = PHRASES[guest.language];
  const people = peopleOf(composition);
  const fields = joinFields(fieldsOf(composition), people.slice(1).map(fieldsOf), guest.language);
  const ours = (phrase: string): string =>
    invisibleMarks ? addInvisibleMarks(phrase, guest.id) : phrase;

  const opening = openingOf(composition);
  const words = ownWords(composition) || (opening ? ours(phrases.openings[opening]) : "");
  const style = wording.style === "custom" ? "formal" : wording.style;
  const fill = (phrase: string): string => fillPlaceholders(ours(phrase), fields);
  const beginning =
    kind === "invitation" && !words
      ? invitationOpening(style, wordsFor(composition.event, guest.language), guest.language, fill)
      : [fillPlaceholders(words, fields)];
  const asks = kind === "invitation" || kind === "nudge";
  const detailed = asks || opening === "reminder" || opening === "change";
  // Only a message that asks for an answer states the seats: a later one may follow a smaller count.
  const termsFor = (person: Composition, seats?: number): Term[] =>
    detailed ? termsOf(person.event, guest.language, asks ? seats : undefined) : [];
  const allSeats = people.reduce((total, person) => total + (person.guest.seats ?? 0), 0);
  // Terms that differ between sections stand with each person's details.
  const areAlike = new Set(people.map((person) => termLines(termsFor(person)).join())).size === 1;
  const terms = areAlike ? termsFor(composition, allSeats || undefined) : [];
  const details = people.map((person) =>
    detailsOf(person, areAlike ? [] : termsFor(person, person.guest.seats)),
  );
  const link = `${ours(asks ? phrases.answerByLink : phrases.detailsByLink)}\n${fields.link}`;

  const paragraphs = [
    ...beginning.map((paragraph) => [paragraph, opening === "change" && changedLine(composition)]),
    [detailed && joinDetails(details, guest.language)],
    linesOfTerms(kind, terms),
    [detailed && !words.includes("{link}") && link, asks && !byHand && ours(phrases.answerByReply)],
    [!byHand && ours(phrases.stop)],
    [fields.sender && `✍ *${fields.sender}*`, wording.footer && `${brand} 💌`],
  ];
  const text = paragraphs
    .map((lines) => lines.filter(Boolean).join("\n"))
    .filter(Boolean)
    .join("\n\n");
  return {
    text: isolatePhones(text),
    fields: {
      ...fields,
      ...termFields(terms),
      ...(!hasDate(composition) && { date: undefined, time: undefined }),
    },
  };
}

/** Each person as if the message were theirs, but in one language and one order of details. */
function peopleOf(composition: Composition): Composition[] {
  const { guest: first, others = [] } = composition;
  const { id, language } = first;
  const rest = others.map(({ guest, event }) => ({
    ...composition,
    event,
    guest: { ...guest, id, language },
  }));
  return [composition, ...rest];
}

function detailsOf(person: Composition, terms: Term[]): { name: string; details: string } {
  const fields = fieldsOf(person);
  const lines = [
    ...detailLines(person, fields),
    programmeLine(person),
    ...linesOfTerms(person.kind, terms),
  ];
  return { name: fields.name, details: lines.filter(Boolean).join("\n") };
}

/** An invitation is a letter, and has no signs down its margin. */
function linesOfTerms(kind: CampaignKind, terms: Term[]): string[] {
  return kind === "invitation" ? terms.map(({ text }) => text) : termLines(terms);
}

function programmeLine({ kind, event, guest, wording }: Composition): string {
  if (kind !== "invitation" || wording.style === "short") return "";
  const { programme } = wordsFor(event, guest.language);
  return programme.map(({ label, time }) => `${label} ${time}`.trim()).join(" · ");
}

function hasDate(composition: Composition): boolean {
  return peopleOf(composition).some(({ event }) => event.startsAt ?? event.date);
}

function changedLine({ changed, guest }: Composition): string {
  const { labels, whatChanged } = PHRASES[guest.language];
  const names = Object.entries(labels)
    .filter(([detail]) => changed?.some((each) => each === detail))
    .map(([, label]) => label);
  if (names.length === 0) return "";
  return `${whatChanged} *${new Intl.ListFormat(guest.language).format(names)}*`;
}

function openingOf(composition: Composition): Opening | null {
  const { kind } = composition;
  if (kind === "change" && !hasDate(composition)) return "postponement";
  return kind === "custom" || kind === "invitation" ? null : kind;
}

function ownWords({ kind, guest, wording, words = "" }: Composition): string {
  const arabic = guest.language === "ar";
  if (kind !== "invitation") return arabic || kind === "custom" ? words : "";
  if (wording.style !== "custom") return "";
  return arabic ? wording.customText : wording.customTextEn;
}

function fieldsOf({ event, guest }: Composition): PlaceholderValues {
  const { sender, occasion, venue } = namesFor(event, guest.language);
  return {
    name: `${guest.title} ${guest.name}`.trim(),
    sender,
    occasion,
    ...whenAndWhere({ ...event, venue }, guest.language),
    link: guest.inviteUrl,
  };
}

export function whenAndWhere(
  event: Composition["event"],
  language: Language,
): Pick<PlaceholderValues, "date" | "time" | "venue"> {
  const { undecided } = PHRASES[language];
  const { date, startsAt, zone, venue } = event;
  const day = startsAt
    ? formatDate(startsAt, "gregorian", zone, language)
    : date && formatDate(date, "gregorian", "UTC", language);
  return {
    date: day || undecided,
    time: timeForGuest(event, language) || undecided,
    venue: venue || undecided,
  };
}

function detailLines({ kind, event, guest }: Composition, fields: PlaceholderValues): string[] {
  const { labels, before } = PHRASES[guest.language];
  const hijri = event.startsAt && formatDate(event.startsAt, "hijri", event.zone, guest.language);
  const told = {
    date: `${before.date} ${fields.date}\n${before.hijri} ${hijri}`,
    time: atTime(event, guest.language),
    venue: `${before.venue} ${fields.venue}`,
  };
  const listed = {
    date: `📅 ${labels.date}: ${fields.date}${hijri ? `\n🌙 ${hijri}` : ""}`,
    time: `🕗 ${labels.time}: ${fields.time}`,
    venue: `📍 ${labels.venue}: ${fields.venue}`,
  };
  const lines = kind === "invitation" && event.startsAt && event.venue ? told : listed;
  return detailOrder(guest.id).map((detail) => lines[detail]);
}

/** A sample guest for tests and previews. A real link would let any reader answer as that guest. */
export function sampleGuest(language: Language, publicUrl: string): Addressee {
  const name = language === "ar" ? "ضيفنا الكريم" : "Guest";
  return { id: "sample", name, title: "", language, seats: 2, inviteUrl: `${publicUrl}/i/sample` };
}
