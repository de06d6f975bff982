import type { Noun } from "@shared/basics/plural.ts";

export const WISHES: Noun = {
  one: "تهنئة واحدة",
  two: "تهنئتان",
  few: "تهانٍ",
  many: "تهنئة",
  other: "تهنئة",
};
