import { getCountryCallingCode } from "libphonenumber-js/max";
import type { Region } from "#shared/basics/phones";
import { choosePhone } from "./choose-phone.ts";
import { isPrivateLabel } from "./kind-of-text.ts";
import { bare } from "./list-words.ts";
import { namedCountry } from "./named-country.ts";
import { namedParty } from "./named-party.ts";
import type { RowReading } from "./read-row.ts";
import { takeCount } from "./take-count.ts";

const NOT_INVITED =
  /(?:^|[\s(])(?:[امتي]عتذر|ملغ[يىا]|[اإ]لغاء|احذف|محذوف|احتياط|لا (?:ترسل|تعزم|يرسل|تدع)|(?:لن|ما راح|ما) (?:[تي]حضر|ب?[تي]جي)|متوف|توف[يى](?!ق)|رحمها? الله|الله يرحم|cancell?ed|declined|not coming)\S*/i;

/** What else a row holds: its phone cells, and the words around it that became no part of the guest. */
export interface RowContext {
  phones: string[];
  unusedCells: string[];
  /** Folded: the words of the row's group, heading and sheet. */
  groupWords: string[];
}

/** Weighs a row's name, note and group against its phone and seats, and says what is in doubt. */
export function doubtRow(reading: RowReading, context: RowContext, region: Region): void {
  const { name, details, doubts } = reading;
  const { note = "" } = details;
  const words = bare(name).split(" ");
  if (isPrivateLabel(name, words)) doubts.push({ code: "private_label" });

  const party = namedParty(name, words, note);
  if (party && (reading.seats ?? 0) < party.atLeast + Number(party.isOpen)) {
    if (party.atLeast > 1) reading.seats ??= party.atLeast;
    doubts.push({ code: "several_people" });
  } else if (reading.seats === undefined && note && takeCount(note)?.isBare === false) {
    doubts.push({ code: "unsure_seats", words: note });
  }

  const refusal = NOT_INVITED.exec([name, note, details.group, ...context.unusedCells].join("\n"));
  if (refusal) doubts.push({ code: "maybe_not_invited", words: refusal[0].trim() });

  const noteWords = note ? bare(note).split(" ") : [];
  const country = namedCountry([...noteWords, ...words.slice(1), ...context.groupWords]);
  if (country && country !== region && !reading.countryCode)
    preferCountry(reading, context, country);
  if ("e164" in reading.phone && reading.phone.mayBeReversed)
    doubts.push({ code: "reversed_phone" });
}

/** A local number belongs to the country that the list names, if it is a mobile there. */
function preferCountry(reading: RowReading, { phones }: RowContext, country: Region): void {
  const abroad = choosePhone(phones, country);
  const atHome = "e164" in reading.phone ? reading.phone.e164 : undefined;
  if (!("e164" in abroad) || abroad.e164 === atHome) return;
  if (!abroad.e164.startsWith(`+${getCountryCallingCode(country)}`)) return;
  reading.phone = abroad;
  const words = new Intl.DisplayNames("ar", { type: "region" }).of(country);
  reading.doubts.push({ code: "assumed_country", words });
}
