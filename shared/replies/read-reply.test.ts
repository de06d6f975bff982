import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_SEATS } from "../basics/domain.ts";
import { PHRASES } from "../message/phrases.ts";
import { intentOf, readReply } from "./read-reply.ts";

const FOLDER = "tests/fixtures/replies";
const SEEDED = { seed: 1448, numRuns: 400 };

function read(text) {
  const { intent, seats } = intentOf(readReply(text));
  return seats === undefined ? intent : `${intent} ${seats}`;
}

function loadSet(name) {
  let label = "";
  return readFileSync(`${FOLDER}/${name}`, "utf8")
    .split("\n")
    .flatMap((line) => {
      if (line.startsWith("[")) label = line.slice(1, -1);
      return /^($|#|\[)/.test(line) ? [] : { text: line.replaceAll("\\n", "\n"), label };
    });
}

/** An answer, a count or a stop that the guest did not give. A count left unread is only asked for. */
function isWrong(label, reading) {
  return (
    /^(accept|decline|stop)/.test(reading) && reading !== label && reading !== label.split(" ")[0]
  );
}

test.each([`${FOLDER}.json`, `${FOLDER}-misread.json`])("reads %s exactly", (file) => {
  for (const { text, ...meaning } of JSON.parse(readFileSync(file, "utf8"))) {
    expect(intentOf(readReply(text)), text).toEqual(meaning);
  }
});

test.each(readdirSync(FOLDER))("reads 95 in 100 of %s rightly, and none wrongly", (name) => {
  const cases = loadSet(name).map((each) => ({ ...each, reading: read(each.text) }));
  const missed = cases.filter(({ label, reading }) => reading !== label);
  expect(missed.filter(({ label, reading }) => isWrong(label, reading))).toEqual([]);
  expect(missed.length, JSON.stringify(missed)).toBeLessThanOrEqual(cases.length * 0.05);
});

test.each([
  ["جايين أنا والبنات", true],
  ["بحضر ومعي العيال", true],
  ["جايين كلنا", true],
  ["جايين مع ولدي", true],
  ["I will come with my family", true],
  ["جايين", undefined],
  ["بحضر أنا وأمي", undefined],
  ["جايين، الله يسعد البنات", undefined],
])("notes companions with no number in %s: %s", (text, expected) => {
  const { attending, withCompanions } = readReply(text).answer;
  expect([attending, withCompanions]).toEqual([true, expected]);
});

test("a stop that may be only surprise is left to the host", () => {
  expect(readReply("وقف! هذا ولدك فهد؟")).toMatchObject({ stop: false, remainder: "hesitation" });
});

test("our own words, sent back, are no answer", () => {
  for (const phrases of Object.values(PHRASES)) {
    const { invitations, openings, answerByReply, answerByLink, stop } = phrases;
    const styles = Object.values(invitations).map((parts) => Object.values(parts).join("\n"));
    for (const text of [...styles, ...Object.values(openings), answerByReply, answerByLink, stop]) {
      expect(read(text), text).not.toMatch(/accept|decline|stop/);
    }
  }
  for (const copied of ["«إيقاف»", "“stop”"]) expect(readReply(copied).stop).toBe(true);
  expect(read("> للاعتذار أرسل 2\nسأحضر")).toBe("accept");
});

describe("whatever is around it or done to it", () => {
  const labelled = readdirSync(FOLDER).flatMap(loadSet);
  const anyReply = fc.constantFrom(...labelled.map(({ text }) => text));
  const answer = fc.constantFrom(
    ...labelled.filter(({ label }) => /^(accept|decline)/.test(label)),
  );

  test("marks, tatweel, stretching and the kind of digit change nothing", () => {
    const noise = fc.constantFrom("\u064e", "\u0651", "\u0640", "\u200f", "$&$&");
    const property = fc.property(anyReply, noise, fc.nat(), (text, added, place) => {
      const letters = [...text.matchAll(/[بتجحدرسشعفقكلمن]/g)];
      const at = letters[place % letters.length]?.index ?? 0;
      const changed = text.slice(0, at) + text.slice(at).replace(/[بتجحدرسشعفقكلمن]/, `$&${added}`);
      expect(read(changed.replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩"[digit]))).toBe(read(text));
    });
    fc.assert(property, SEEDED);
  });

  test("courtesy never turns an answer into another", () => {
    const before = fc.constantFrom("السلام عليكم", "ألف مبروك", "هلا والله", "Hi", "🌹");
    const after = fc.constantFrom("الله يوفقهم", "وشكرًا", "thank you", "❤️", "ما قصرتوا");
    const gap = fc.constantFrom(" ", "، ", "\n");
    const property = fc.property(
      before,
      answer,
      after,
      gap,
      (opening, { text, label }, closing, between) => {
        expect(isWrong(label, read([opening, text, closing].join(between)))).toBe(false);
      },
    );
    fc.assert(property, SEEDED);
  });

  test("a doubt beside an answer leaves no answer", () => {
    const doubt = fc.constantFrom(
      "إذا قدرت",
      "بس مو أكيد",
      "احتمال",
      "if I can",
      "not sure",
      "أمزح",
    );
    const property = fc.property(answer, doubt, ({ text }, added) => {
      expect(readReply(`${text} ${added}`).answer).toBeUndefined();
    });
    fc.assert(property, SEEDED);
  });

  test("any text at all is read without an error, and seats stay in range", () => {
    const words = fc.constantFrom(...labelled.flatMap(({ text }) => text.split(" ")));
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.array(words).map((each) => each.join(" ")),
    );
    const property = fc.property(text, (each) => {
      const { seats = 1 } = intentOf(readReply(each));
      expect(Number.isInteger(seats) && seats >= 1 && seats <= MAX_SEATS).toBe(true);
    });
    fc.assert(property, SEEDED);
  });
});
