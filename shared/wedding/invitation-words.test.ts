import { expect, test } from "vitest";
import { namesFor, sentenceOf, wordsFor } from "./invitation-words.ts";
import { wordsInSection } from "./word-parts.ts";

const event = {
  sender: "محمد السالم",
  occasion: "حفل زواج فهد ونورة",
  venue: "قاعة اللؤلؤة",
  englishForms: Object.entries({
    "محمد السالم": "Mohammed Al Salem",
    "خالد الراشد": "Khalid Al Rashid",
    فهد: "Fahd",
    نورة: "Noura",
    "قاعة اللؤلؤة": "Pearl Hall",
  }).map(([ar, en]) => ({ ar, en })),
};
const couple = { groom: "فهد", bride: "نورة" };
const his = { ...couple, firstFamily: "محمد السالم" };
const hers = { ...couple, secondFamily: "خالد الراشد" };
const both = { ...his, ...hers };
const mother = { hostKind: "woman", secondFamily: "أم نورة" };

const sentence = (words, language) => sentenceOf(wordsFor({ ...event, words }, language), language);

test.each([
  [{}, "نتشرّف بدعوتكم لحضور حفل زواج فهد ونورة"],
  [both, "يتشرّف محمد السالم وخالد الراشد بدعوتكم لحضور حفل زواج فهد ونورة"],
  [his, "يتشرّف محمد السالم بدعوتكم لحضور حفل زواج ابنه فهد على نورة"],
  [hers, "يتشرّف خالد الراشد بدعوتكم لحضور حفل زواج ابنته نورة على فهد"],
  [
    { ...both, brideStyle: "daughter" },
    "يتشرّف محمد السالم بدعوتكم لحضور حفل زواج ابنه فهد على كريمة خالد الراشد",
  ],
  [{ ...hers, brideStyle: "daughter" }, "يتشرّف خالد الراشد بدعوتكم لحضور حفل زواج كريمته على فهد"],
  [{ ...his, brideStyle: "daughter" }, "يتشرّف محمد السالم بدعوتكم لحضور حفل زواج ابنه فهد"],
  [{ ...couple, bride: "العنود", brideStyle: "initial" }, "نتشرّف بدعوتكم لحضور حفل زواج فهد و ع"],
  [
    { ...couple, ...mother, celebration: "henna" },
    "تتشرّف أم نورة بدعوتكم لحضور ليلة حناء ابنتها نورة",
  ],
  [
    { ...couple, ...mother, celebration: "milka", brideStyle: "daughter" },
    "تتشرّف أم نورة بدعوتكم لحضور حفل عقد قران كريمتها على فهد",
  ],
  [
    {
      celebration: "graduation",
      hostKind: "family",
      firstFamily: "عائلة السالم",
      child: "ريم",
      childIs: "daughter",
    },
    "تتشرّف عائلة السالم بدعوتكم لحضور حفل تخرّج ابنتهم ريم",
  ],
  [
    { celebration: "newborn", firstFamily: "فهد", secondFamily: "نورة", child: "محمد" },
    "يتشرّف فهد ونورة بدعوتكم لحضور حفل استقبال مولودهما محمد",
  ],
])("sentence %# agrees with its hosts and names the right father", (words, expected) => {
  expect(sentence(words, "ar")).toBe(expected);
});

test("English takes each form that the host gave, and the Arabic of the rest", () => {
  expect(sentence({ ...both, brideStyle: "daughter" }, "en")).toBe(
    "Mohammed Al Salem requests the pleasure of your company at the wedding of his son Fahd to the daughter of Khalid Al Rashid",
  );
  expect(namesFor(event, "en")).toMatchObject({ venue: "Pearl Hall", occasion: event.occasion });
  expect(namesFor({ ...event, venue: "قصر الثريا" }, "en").venue).toBe("قصر الثريا");
});

test("a bride who is not named is not named by the occasion either", () => {
  for (const brideStyle of ["initial", "daughter", "hidden"]) {
    for (const language of ["ar", "en"]) {
      const text = wordsFor({ ...event, words: { ...both, brideStyle } }, language);
      expect(JSON.stringify(text)).not.toMatch(/نورة|Noura/);
    }
  }
  const words = { ...both, brideStyle: "hidden" };
  expect(namesFor({ ...event, words }, "ar").occasion).toBe("حفل زواج فهد");
  expect(namesFor({ ...event, words, occasion: "فرح ابننا" }, "ar").occasion).toBe("فرح ابننا");
});

test.each([
  ["العنود", "ليلة حناء للعنود"],
  ["نورة", "فرحتنا بنورة وفهد"],
  ["نورة", "حفل لفهد ولنورة"],
  ["د. نورة", "زواج فهد ونورة"],
  ["الدكتورة نورة", "زواج فهد ونورة"],
])("a hidden «%s» is found in «%s»", (bride, occasion) => {
  const words = { ...both, bride, brideStyle: "hidden" };
  expect(namesFor({ ...event, words, occasion }, "ar").occasion).toBe("حفل زواج فهد");
});

test("a bride's initial is that of her name, not of her title", () => {
  expect(sentence({ ...couple, bride: "د. نورة", brideStyle: "initial" }, "ar")).toMatch(/ ن$/);
});

test("a programme is left out where its times would be wrong", () => {
  const words = { programme: [{ label: "العشاء", time: "23:00" }] };
  expect(wordsFor({ ...event, words }, "en").programme).toMatchObject([
    { label: "Dinner", time: expect.stringMatching(/^11:00\spm$/) },
  ]);
  expect(wordsFor({ ...event, words, startsAt: null }, "ar").programme).toEqual([]);
  expect(wordsInSection({ words }, { time: null, words: null })).toEqual(words);
  expect(wordsInSection({ words }, { time: "16:00", words: null }).programme).toEqual([]);
});
