import {
  type CountryCode,
  isSupportedCountry,
  type PhoneNumber,
  parsePhoneNumberFromString,
} from "libphonenumber-js/max";
import { cleanLine, latinDigits } from "./arabic.ts";

export type Region = CountryCode;
export const DEFAULT_REGION: Region = "SA";

export interface Phone {
  e164: string;
  /** False for a landline, which seldom has WhatsApp. */
  mobile: boolean;
}

export function isRegion(text: string): text is Region {
  return isSupportedCountry(text);
}

/** Reads a phone as people write it, or gives null when it is no real number. */
export function readPhone(text: string, region: Region = DEFAULT_REGION): Phone | null {
  const written = latinDigits(cleanLine(text));
  if (!/^[\d\s+().\-/_#\u2010-\u2015]+$/.test(written)) return null;
  const digits = written.replace(/\D/g, "");

  // Right-to-left text often carries the plus sign at the far end.
  if (written.includes("+") || digits.startsWith("00")) {
    return describe(parsePhoneNumberFromString(`+${digits.replace(/^00/, "")}`));
  }
  const local = describe(parsePhoneNumberFromString(digits, region));
  // Shorter strings are mistyped local numbers, even when some small country would own them.
  if (local?.mobile || digits.length < 11) return local;
  return describe(parsePhoneNumberFromString(`+${digits}`)) ?? local;
}

function describe(number: PhoneNumber | undefined): Phone | null {
  const type = number?.getType();
  if (!number || !type) return null;
  return { e164: number.number, mobile: type === "MOBILE" || type === "FIXED_LINE_OR_MOBILE" };
}
