export const ZONES: Record<string, string> = {
  "Asia/Riyadh": "السعودية",
  "Asia/Kuwait": "الكويت",
  "Asia/Dubai": "الإمارات",
  "Asia/Qatar": "قطر",
  "Asia/Bahrain": "البحرين",
  "Asia/Muscat": "عُمان",
  "Asia/Amman": "الأردن",
  "Asia/Baghdad": "العراق",
  "Asia/Beirut": "لبنان",
  "Africa/Cairo": "مصر",
  "Europe/Istanbul": "تركيا",
  "Europe/London": "بريطانيا",
};
