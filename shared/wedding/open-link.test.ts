import { expect, test } from "vitest";
import { findLinkCode, requestText } from "./open-link.ts";

const CODE = "7K3M9QXA20CD";

test.each([
  requestText(CODE),
  "inv-7k3m9qxa20cd",
  "INV-٧K٣M٩QXA۲۰CD",
  "\u200fINV\u200e-\u20667K3M9\u200bQXA20CD\u2069",
  "هلا، أنا أم خالد *INV – 7K3M9QXA20CD*وشكرًا 🌹",
  "ＩＮＶ－７Ｋ３Ｍ９ＱＸＡ２０ＣＤ",
])("the code is found in %j", (text) => {
  expect(findLinkCode(text)).toBe(CODE);
});

test.each(["", CODE, "INV-7K3M9", "invitation for 3 people", "سأحضر ومعي 2"])(
  "there is no code in %j",
  (text) => {
    expect(findLinkCode(text)).toBeUndefined();
  },
);
