import type { CountryCode } from "libphonenumber-js";

/** The zones that the event form offers, each with its country. */
export const ZONES: Record<string, { name: string; region: CountryCode }> = {
  "Asia/Riyadh": { name: "السعودية", region: "SA" },
  "Asia/Kuwait": { name: "الكويت", region: "KW" },
  "Asia/Dubai": { name: "الإمارات", region: "AE" },
  "Asia/Qatar": { name: "قطر", region: "QA" },
  "Asia/Bahrain": { name: "البحرين", region: "BH" },
  "Asia/Muscat": { name: "عُمان", region: "OM" },
  "Asia/Aden": { name: "اليمن", region: "YE" },
  "Asia/Amman": { name: "الأردن", region: "JO" },
  "Asia/Baghdad": { name: "العراق", region: "IQ" },
  "Asia/Beirut": { name: "لبنان", region: "LB" },
  "Africa/Cairo": { name: "مصر", region: "EG" },
  "Europe/Istanbul": { name: "تركيا", region: "TR" },
  "Europe/London": { name: "بريطانيا", region: "GB" },
};
