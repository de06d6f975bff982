import { parsePhoneNumberFromString } from "libphonenumber-js/max";
import { expect, test } from "vitest";
import { readPhone, readUnknownMobile } from "./phones.ts";

test("the short cut for Gulf mobiles agrees with the library on every three-digit range", () => {
  const endings = {
    966: "123456",
    971: "123456",
    965: "12345",
    974: "12345",
    973: "12345",
    968: "12345",
  };
  for (const [code, ending] of Object.entries(endings)) {
    for (let range = 100; range < 1000; range++) {
      const phone = `+${code}${range}${ending}`;
      const isMobile = /MOBILE/.test(parsePhoneNumberFromString(phone)?.getType() ?? "");
      expect(readPhone(phone)?.mobile ?? false, phone).toBe(isMobile);
    }
  }
});

test.each([
  ["0529000101", "+966529000101"],
  ["٠٥٢ ٩٠٠ ٠١٠١", "+966529000101"],
  ["966529000101", "+966529000101"],
  ["+971 51 900 0101", "+971519000101"],
  ["0550000101", undefined],
  ["052900010", undefined],
  ["05290001011", undefined],
  ["0329000101", undefined],
])("%s as a mobile in an unknown range is %s", (text, e164) => {
  expect(readUnknownMobile(text)).toBe(e164);
});
