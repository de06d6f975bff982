import { DAY, instantOf, later, wallTime } from "../../basics/dates.ts";
import type { MessageKind } from "../../basics/domain.ts";
import { readPhone, readUnknownMobile } from "../../basics/phones.ts";

export const SMS_PROVIDERS = ["unifonic", "taqnyat"] as const;
export type SmsProvider = (typeof SMS_PROVIDERS)[number];

export const SMS_COUNTRY_CODES = ["SA", "AE", "KW", "QA", "BH", "OM"] as const;
export type SmsCountry = (typeof SMS_COUNTRY_CODES)[number];

interface Country {
  prefix: string;
  zone: string;
  /** The local hours in which advertising may be sent, since an invitation may count as that. */
  opens: string;
  closes: string;
}

/** The Saudi hours are the strictest that we know, and stand in where we know no rule. */
const SAUDI_HOURS = { opens: "09:00", closes: "21:00" };

export const SMS_COUNTRIES: Record<SmsCountry, Country> = {
  SA: { prefix: "+966", zone: "Asia/Riyadh", ...SAUDI_HOURS },
  AE: { prefix: "+971", zone: "Asia/Dubai", opens: "07:00", closes: "21:00" },
  KW: { prefix: "+965", zone: "Asia/Kuwait", ...SAUDI_HOURS },
  QA: { prefix: "+974", zone: "Asia/Qatar", ...SAUDI_HOURS },
  BH: { prefix: "+973", zone: "Asia/Bahrain", ...SAUDI_HOURS },
  OM: { prefix: "+968", zone: "Asia/Muscat", ...SAUDI_HOURS },
};

/** Where and when the platform's gateway may send. */
export interface SmsRules {
  /** Those in which the sender's name is registered. */
  countries: SmsCountry[];
  /** Only a simulated gateway keeps no hours. */
  anyHour: boolean;
}

/** These carry a code that somebody is waiting for. Service messages may go at any hour. */
const SIGN_IN_KINDS: MessageKind[] = ["code", "welcome"];

function countryOf({ countries }: SmsRules, phone: string): Country | undefined {
  return countries
    .map((code) => SMS_COUNTRIES[code])
    .find(({ prefix }) => phone.startsWith(prefix));
}

/** True for a mobile, or a guest's confirmed one in a new range, in one of the gateway's countries. */
export function smsReaches(rules: SmsRules, phone: string): boolean {
  if (countryOf(rules, phone) === undefined) return false;
  return readPhone(phone)?.mobile ?? readUnknownMobile(phone) !== undefined;
}

/** The first moment from `at` on when this kind of message may go to this phone. */
export function nextSmsTime(rules: SmsRules, phone: string, kind: MessageKind, at: Date): Date {
  const country = countryOf(rules, phone);
  if (!country || rules.anyHour || SIGN_IN_KINDS.includes(kind)) return at;
  const { zone, opens, closes } = country;
  const { time } = wallTime(at, zone);
  if (time >= opens && time < closes) return at;
  const { date } = wallTime(time < opens ? at : later(at, DAY), zone);
  return instantOf({ date, time: opens }, zone);
}
