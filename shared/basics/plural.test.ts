import { expect, test } from "vitest";
import { countOf, SEATS } from "./plural.ts";

test("counts in each of Arabic's plural forms", () => {
  expect([0, 1, 2, 3, 11, 100, 103, 1250].map((count) => countOf(count, SEATS))).toEqual([
    "0 مقعد",
    "مقعد واحد",
    "مقعدان",
    "3 مقاعد",
    "11 مقعدًا",
    "100 مقعد",
    "103 مقاعد",
    "1,250 مقعدًا",
  ]);
});
