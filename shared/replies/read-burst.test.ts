import { expect, test } from "vitest";
import { readBurst } from "./read-burst.ts";

const NO = { attending: false };
const YES = { attending: true };

test.each([
  [["ما أقدر", "أجي"], NO],
  [["ما", "بحضر"], NO],
  [["نعم", "لا"], NO],
  [["لا", "بحضر"], YES],
  [["سأحضر", "آسف، لن أحضر"], NO],
  [["أعتذر", "لا خلاص جاي"], YES],
  [["هلا", "1", "كيف الوالد"], YES],
  [["جايين", "٣"], { ...YES, seats: 3 }],
  [["نعم", "2"], { ...YES, seats: 2 }],
  [["جايين 3", "جايين 4"], { ...YES, seats: 4 }],
  [["بحضر", "ومعي اثنين"], { ...YES, seats: 3 }],
  [["1", "2"], undefined],
  [["ما أقدر", "بحضر"], undefined],
  [["جايين 3", "2"], undefined],
  [["يمكن", "أحضر"], undefined],
  [["أخوي", "جاي"], undefined],
  [["بحضر", "بس مو أكيد"], undefined],
])("%j from a guest with several seats is %j", (texts, answer) => {
  expect(readBurst(texts, true).answer).toEqual(answer);
});

test("from a guest with one seat, a 2 after a yes is a change of mind", () => {
  expect(readBurst(["نعم", "2"], false).answer).toEqual(NO);
});

test("a question in the same breath is kept", () => {
  expect(readBurst(["1", "وين القاعة؟", "ومتى؟"], false)).toMatchObject({
    answer: YES,
    topics: ["where", "when"],
  });
});
