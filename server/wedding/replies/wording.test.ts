import { expect, test } from "vitest";
import { intentOf, readReply } from "#shared/replies/read-reply";
import { WORDING } from "./wording.ts";

test.each(Object.entries(WORDING))(
  "what we tell a guest to write in %s is understood",
  (_language, words) => {
    const examples = words.whichMeaning.match(/(?<=[«“])[^»”]+/g);
    expect(examples.map((example) => intentOf(readReply(example)))).toEqual([
      { intent: "accept" },
      { intent: "decline" },
      { intent: "accept", seats: 2 },
    ]);
  },
);

test("our answers, echoed by another machine, are not answers", () => {
  for (const said of Object.values(WORDING).flatMap(Object.values)) {
    const text = typeof said === "string" ? said : said(3);
    expect(readReply(text).answer, text).toBeUndefined();
  }
});
