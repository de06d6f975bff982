import { expect, test } from "vitest";
import { composeSms, MAX_SMS_PARTS } from "../messaging/sms/compose-sms.ts";
import { countParts } from "../messaging/sms/count-parts.ts";
import { isolatePhones } from "./isolate-phones.ts";

test.each(["055 000 0599", "+966 55 000 0599", "+966550000599", "(011) 400-0599", "9900 0599"])(
  "isolates %s whole, and only once",
  (phone) => {
    const marked = isolatePhones(`للاستفسار:${phone}. حياكم`);
    expect(marked).toBe(`للاستفسار:\u2066${phone}\u2069. حياكم`);
    expect(isolatePhones(marked)).toBe(marked);
  },
);

test.each([
  "للاستفسار 0550000599",
  "راسلونا https://wa.me/+966-55-000-0599?text=055-000-0599",
  "الموقع maps.example/055-000-0599",
  "البريد 055-000-0599@example.com",
  "الموعد 21-12-2026 8:30",
  "موسم 1447-1448",
  "الطاولات 1 2 3 4 5 6 7 8",
  "Call 055 000 0599",
])("leaves %s alone", (text) => {
  expect(isolatePhones(text)).toBe(text);
});

test("an SMS counts its marks, and no cut leaves one open", () => {
  const link = "https://invatna.example/i/055-000-0599";
  for (let words = 0; words < 40; words++) {
    const text = isolatePhones(`${"أهلا ".repeat(words)}للاستفسار 055 000 0599 حياكم الله`);
    const sms = composeSms({ kind: "custom", language: "ar", fields: { link }, text });
    expect(sms.parts).toBe(countParts(sms.text));
    expect(sms.parts).toBeLessThanOrEqual(MAX_SMS_PARTS);
    expect(sms.text).toContain(link);
    expect(sms.text.split("\u2066").length).toBe(sms.text.split("\u2069").length);
    if (words === 0) expect(sms.text).toContain("\u2066055 000 0599\u2069");
  }
});
