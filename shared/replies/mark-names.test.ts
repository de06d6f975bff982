import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { intentOf, readReply } from "./read-reply.ts";

const read = (text, names) => Object.values(intentOf(readReply(text, names))).join(" ");

const GIVEN = readFileSync("tests/fixtures/given-names.txt", "utf8")
  .replace(/^#.*/, "")
  .trim()
  .split(/\s+/);
const SERVANTS = "الله الرحمن العزيز القادر الواحد الأحد المولى الكريم السلام الباري".split(" ");

/** As people type in a hurry: with no hamza, or with ه for ة and ي for ى. */
const spellings = (name) => {
  const bare = name.replace(/[آأإ]/g, "ا").replace(/ء$/, "");
  return [name, bare].flatMap((each) => [each, each.replace(/ة$/, "ه").replace(/ى$/, "ي")]);
};
const SPELLED = [...new Set(GIVEN.flatMap(spellings))];
const NAMES = [
  ...SPELLED.flatMap((name) => [name, `أم ${name}`, `ابو ${name}`]),
  ...SERVANTS.flatMap((name) => [`عبد ${name}`, `عبد${name}`]),
];

const PHRASES = `الخير جاي|الفرح جاي إن شاء الله|السعادة قادمة|الله موجود|والجاي أحلى|دورك جاي
الله لا يغير عليكم|ربي ما يحرمك منهم|لا قوة إلا بالله|اللهم لا حسد|لا إله إلا الله|ولا أروع|ما أحلاهم
نعم النسب|ونعم|مو مصدقة|أخيرا|يا ست الكل|اي والله|ايه ما شاء الله|لاااا 😍|وقف 😍|منه المال ومنها العيال
عقبال عيالك|بالرفاه والبنين|فرحتكم فرحتنا|لا خلا ولا عدم|تستاهلون كل خير|الله يتمم على خير`.split(
  /[|\n]/,
);

const ANSWERS = [
  ["جايين أكيد", "accept"],
  ["ما أقدر أحضر", "decline"],
  ["نعم", "accept"],
  ["أعتذر", "decline"],
  ["جايين ٣", "accept 3"],
  ["لا", "decline"],
];

/**
 * Each text is read alone and beside one answer, and the answers take turns. A bare «لا» comes last,
 * since before words of wonder it is a cry itself.
 */
function misread(texts, knownNames = () => []) {
  return texts.flatMap((text, index) => {
    const [answer, label] = ANSWERS[index % ANSWERS.length];
    const cases = [
      [text, "none"],
      [answer === "لا" || index % 5 < 3 ? `${text}، ${answer}` : `${answer}، ${text}`, label],
    ];
    return cases.flatMap(([reply, meant]) => {
      const reading = read(reply, knownNames(index));
      return reading === meant ? [] : `${reply} → ${reading}`;
    });
  });
}

test("no name in a congratulation gives an answer or hides one", () => {
  expect(NAMES.length).toBeGreaterThan(2000);
  expect(misread(NAMES.map((name) => `الله يسعدك يا ${name}`))).toEqual([]);
  expect(misread(NAMES.map((name) => `ألف مبروك ${name}`))).toEqual([]);
});

test("nor does a name behind a particle, or one that the event holds", () => {
  expect(misread(SPELLED.map((name) => `مبروك لفهد و${name}`))).toEqual([]);
  expect(misread(SPELLED.map((name) => `مبروك ل${name}`))).toEqual([]);
  const blessings = SPELLED.map((name) => `مبروك ${name}`);
  expect(misread(blessings, (index) => [`زواج فهد و${SPELLED[index]}`])).toEqual([]);
});

test.each([
  ["الف مبروك لنعيمة سأحضر بإذن الله", "accept"],
  ["مبروك لولاء نتشرف بالحضور", "accept"],
  ["مبروك لتالين ما أقدر أحضر", "decline"],
  ["Congrats May, I will come", "accept"],
  ["Congrats, may come", "none"],
  ["مبروك لعلنا نحضر", "none"],
  ["مبروك لربما نحضر", "none"],
])("an answer that follows a name with no pause is still read: %s", (text, meant) => {
  expect(read(text)).toBe(meant);
});

test("nor does an everyday phrase", () => {
  const texts = PHRASES.flatMap((phrase) => [`${phrase} ألف مبروك`, `ألف مبروك، ${phrase}`]);
  expect(misread(texts.flatMap((text) => Array(7).fill(text)))).toEqual([]);
});

test("a word that is also a name is left to the host only where someone bears it", () => {
  expect([read("مرح احضر"), read("مرح احضر", ["زواج فهد ومرح"])]).toEqual(["decline", "none"]);
  expect([read("الله يسعدكم نعم"), read("الله يسعدكم نعم", ["زواج نعم"])]).toEqual([
    "accept",
    "none",
  ]);
  expect(read("مبروك تالين جايين", ["زواج فهد وتالين"])).toBe("accept");
  const names = ["نعم أم 2 لا تتصل", "زواج آية"];
  const answers = ["نعم", "2", "لا", "ايه"].map((text) => read(text, names));
  expect(answers).toEqual(["accept", "decline", "decline", "accept"]);
});
