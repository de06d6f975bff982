import {
  type CountryCode,
  getCountryCallingCode,
  isSupportedCountry,
  Metadata,
  PhoneNumber,
  parsePhoneNumberFromString,
} from "libphonenumber-js/max";
import { cleanLine, latinDigits } from "./arabic.ts";
import { ZONES } from "./zones.ts";

export type Region = CountryCode;
export const DEFAULT_REGION: Region = "SA";

const PHONE_CHARACTERS = /^[\d\s+().\-/_#\u2010-\u2015]+$/;

export interface Phone {
  e164: string;
  /** False for a landline, which seldom has WhatsApp. */
  mobile: boolean;
}

export function isRegion(text: string): text is Region {
  return isSupportedCountry(text);
}

/** The country assumed for a phone with no country code, for an event in this zone. */
export function regionOfZone(zone: string): Region {
  return ZONES[zone]?.region ?? DEFAULT_REGION;
}

/** The country of an E.164 phone. Some share a country code, as the Caribbean does with the USA. */
export function regionOfPhone(e164: string): Region | undefined {
  return parsePhoneNumberFromString(e164)?.country;
}

/** Reads a phone as people write it, or gives null when it is no real number. */
export function readPhone(text: string, region: Region = DEFAULT_REGION): Phone | null {
  const plain = plainMobile(text, region);
  if (plain) return plain;
  const written = latinDigits(cleanLine(text));
  if (!PHONE_CHARACTERS.test(written)) return null;
  const digits = written.replace(/\D/g, "");

  // Right-to-left text often carries the plus sign at the far end, and may reverse the groups too.
  if (written.endsWith("+")) {
    return international(digits) ?? international(written.split(/\D+/).reverse().join(""));
  }
  if (written.includes("+") || digits.startsWith("00")) return international(digits);
  const local = describe(parsePhoneNumberFromString(digits, region));
  // Treat shorter strings as mistyped local numbers, even if valid in some small country.
  if (local?.mobile || digits.length < 11) return local;
  return international(digits.replace(/^0(?=9[67])/, "")) ?? local;
}

export const UNKNOWN_RANGE =
  "لا نعرف جوالًا يبدأ بهذه الأرقام، وقد يكون من أرقام جديدة. إن كان صحيحًا فأكّده.";

/**
 * As E.164, a number that `readPhone` refuses but that has the length and first digit of a mobile
 * in its country. New ranges are opened before the library hears of them, so a host may confirm it.
 */
export function readUnknownMobile(
  text: string,
  region: Region = DEFAULT_REGION,
): string | undefined {
  const written = latinDigits(cleanLine(text));
  if (!PHONE_CHARACTERS.test(written) || readPhone(text, region)) return undefined;
  const digits = written.replace(/\D/g, "");
  const hasCode = written.includes("+") || digits.startsWith("00") || digits.length > 11;
  const number = parsePhoneNumberFromString(
    hasCode ? `+${digits.replace(/^00/, "")}` : digits,
    region,
  );
  if (!number?.isPossible()) return undefined;
  const { countryCallingCode: code, nationalNumber: national } = number;
  const hasKnownNeighbour = [..."0123456789"].some(
    (second) =>
      describe(new PhoneNumber(`+${code}${national[0]}${second}${national.slice(2)}`))?.mobile,
  );
  return hasKnownNeighbour ? number.number : undefined;
}

/** The library's types leave out a numbering plan's patterns. */
interface PlanWithTypes {
  type(name: "MOBILE"): { pattern(): string };
}

const GULF: Region[] = ["SA", "AE", "KW", "QA", "BH", "OM"];

/** The library's own patterns, compiled once. It compiles them anew for every number. */
let gulfMobile: RegExp | undefined;
/** The library checks all of its metadata each time that it is asked for one. */
const callingCodes: Partial<Record<Region, string>> = {};

function mobilePattern(region: Region): string {
  const metadata = new Metadata();
  metadata.selectNumberingPlan(region);
  const plan = metadata.numberingPlan as unknown as PlanWithTypes;
  return `${getCountryCallingCode(region)}(?:${plan.type("MOBILE").pattern()})`;
}

/** Most phones are bare digits of a Gulf mobile, which need no parser. */
function plainMobile(text: string, region: Region): Phone | null {
  callingCodes[region] ??= getCountryCallingCode(region);
  const e164 = text.startsWith("+") ? text : `+${callingCodes[region]}${text.replace(/^0/, "")}`;
  gulfMobile ??= new RegExp(`^\\+(?:${GULF.map(mobilePattern).join("|")})$`);
  return gulfMobile.test(e164) ? { e164, mobile: true } : null;
}

function international(digits: string): Phone | null {
  const dialled = digits.replace(/^00/, "");
  // No country code starts with zero, and the library is slow to say so.
  return dialled.startsWith("0") ? null : describe(parsePhoneNumberFromString(`+${dialled}`));
}

function describe(number: PhoneNumber | undefined): Phone | null {
  const type = number?.getType();
  if (!number || !type) return null;
  return { e164: number.number, mobile: type === "MOBILE" || type === "FIXED_LINE_OR_MOBILE" };
}
