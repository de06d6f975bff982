import { expect, test } from "vitest";
import { readChoice, readPeople } from "./read-people.ts";

const SISTERS = [
  { name: "نورة بنت سالم", seats: 1 },
  { name: "سارة بنت سالم", seats: 1 },
];

/** One letter for each sister: yes, no, or nothing said. */
function read(text) {
  const answers = readPeople(text, SISTERS);
  return SISTERS.map((_, at) => (answers.has(at) ? "ny"[+answers.get(at).attending] : "-")).join(
    "",
  );
}

test.each([
  ["نورة بتحضر", "y-"],
  ["ساره تعتذر", "-n"],
  ["سارة ما تقدر تجي", "-n"],
  ["السلام عليكم نورة جاية", "y-"],
  ["نورة بتحضر وسارة تعتذر", "yn"],
  ["نورة وسارة جايين", "yy"],
  ["أنا نورة سأحضر", "y-"],
  ["سأحضر، سارة", "-y"],
  ["أنا وسارة بنحضر", "yy"],
  ["بنحضر أنا وسارة", "yy"],
  ["كلنا جايين", "yy"],
  ["نعتذر كلنا", "nn"],
  ["بنحضر الثنتين", "yy"],
  ["جايين 2", "yy"],
  ["we are both coming", "yy"],
])("«%s» needs no question", (text, meant) => {
  expect(read(text)).toBe(meant);
});

test.each([
  "1",
  "سأحضر",
  "بنحضر",
  "بنت سالم بتحضر",
  "سأحضر بدون سارة",
  "سأحضر وسارة تعتذر",
  "سأحضر وسارة",
  "كلنا جايين إلا سارة",
  "نورة يمكن تحضر",
  "نورة بتحضر؟",
  "نورة بتحضر وسارة يمكن",
  "مبروك يا سارة سأحضر",
])("«%s» records nothing by itself", (text) => {
  expect(read(text)).toBe("--");
});

test("a name or «كلنا» by itself answers the question of who", () => {
  const chosen = ["سارة", "نورة فقط", "كلنا", "سارة تعتذر"].map((text) =>
    readChoice(text, SISTERS),
  );
  expect(chosen).toEqual([[1], [0], [0, 1], []]);
});
