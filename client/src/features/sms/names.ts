import { ZONES } from "@shared/basics/zones.ts";
import { SMS_COUNTRIES, type SmsCountry, type SmsProvider } from "@shared/messaging/sms/rules.ts";

/** Each provider's name, and what its own panel calls the credential. */
export const PROVIDER_NAMES: Record<SmsProvider, { name: string; credential: string }> = {
  unifonic: { name: "يونيفونك", credential: "AppSid" },
  taqnyat: { name: "تقنيات", credential: "Bearer token" },
};

export function countryName(code: SmsCountry): string {
  return ZONES[SMS_COUNTRIES[code].zone]?.name ?? code;
}
