import { describe, expect, test } from "vitest";
import { LANGUAGES, MESSAGE_KINDS } from "../../basics/domain.ts";
import { composeMessage } from "../../message/compose-message.ts";
import { CAMPAIGN_KINDS, DEFAULT_WORDING } from "../../message/wording.ts";
import { composeSms } from "./compose-sms.ts";
import { countParts } from "./count-parts.ts";
import { nextSmsTime, smsReaches } from "./rules.ts";

const LINK = "https://invite.example.com/i/Zk3vT0aQ9xLm2BnR7cWd_g";
const EVENT = {
  sender: "أبو فهد",
  occasion: "حفل زواج ابننا فهد",
  venue: "قاعة اللؤلؤة",
  zone: "Asia/Riyadh",
  startsAt: "2031-04-03T17:30:00Z",
};

/** The SMS for a message as the outbox would hold it. */
function smsOf({ kind = "invitation", language = "ar", name = "نورة السالم", ...given } = {}) {
  const { text, fields } = composeMessage({
    kind: CAMPAIGN_KINDS.includes(kind) ? kind : "invitation",
    event: { ...EVENT, ...given.event },
    guest: { id: "a", name, title: "", language, inviteUrl: given.link ?? LINK },
    wording: DEFAULT_WORDING,
    brand: "إنفايتنا",
    words: given.words ?? "المواقف خلف القاعة",
    invisibleMarks: true,
  });
  return composeSms({ kind, language, text, fields });
}

test.each([
  ["a".repeat(160), 1],
  ["a".repeat(161), 2],
  ["a".repeat(307), 3],
  [`${"a".repeat(159)}€`, 2],
  ["ع".repeat(70), 1],
  [`${"a".repeat(70)}ع`, 2],
  ["ع".repeat(201), 3],
  ["ع".repeat(202), 4],
  ["🌸".repeat(67), 3],
])("text %# has the parts that a gateway would bill", (text, parts) => {
  expect(countParts(text)).toBe(parts);
});

describe("the text", () => {
  test("of an ordinary invitation loses nothing", () => {
    expect(smsOf()).toEqual({
      text: `نورة السالم\nيسعدنا حضوركم حفل زواج ابننا فهد\nالخميس، 3 أبريل 2031\nأبو فهد\nلردّكم أو إيقاف رسائلنا:\n${LINK}`,
      parts: 3,
    });
    const event = { sender: "Abu Fahd", occasion: "Fahd's wedding" };
    expect(smsOf({ language: "en", name: "Sara", event }).parts).toBe(1);
  });

  const fillers = [
    "نورة",
    "عبد الرحمن ".repeat(30),
    "x".repeat(900),
    "👨‍👩‍👧".repeat(40),
    "{link} $&",
  ];
  test.each(MESSAGE_KINDS)("of a %s has its link whole in three parts at most", (kind) => {
    for (const language of LANGUAGES) {
      for (const name of fillers) {
        for (const link of [LINK, `https://${"long.".repeat(40)}example/i/abc`]) {
          const event = { sender: name, occasion: name, venue: name };
          const { text, parts } = smsOf({ kind, language, name, event, link });
          expect(text.split("\n").at(-1)).toBe(link);
          expect([parts <= 3, parts, text.isWellFormed()]).toEqual([true, countParts(text), true]);
          expect(text).not.toMatch(/reply|ردّوا|أرسلوا|\*1\*|\u200b/i);
        }
      }
    }
  });

  test("cuts a long name at a word, and leaves the short values and the date alone", () => {
    const { text } = smsOf({ name: "عبد الرحمن ".repeat(20) });
    expect(text).toMatch(/^(عبد|الرحمن)( عبد| الرحمن)+\.\.\nيسعدنا حضوركم حفل زواج ابننا فهد\n/);
    expect(text).toContain("الخميس، 3 أبريل 2031");
  });

  test("carries a host's own words, and tells a postponement from a change", () => {
    const { text } = smsOf({ kind: "custom", words: "المواقف *خلف* القاعة {link}" });
    expect(text).toBe(`أبو فهد: المواقف خلف القاعة\nدعوتكم أو إيقاف الرسائل:\n${LINK}`);
    expect(smsOf({ kind: "change" }).text).toMatch(/3 أبريل 2031، 8:30 م\nقاعة اللؤلؤة/);
    expect(smsOf({ kind: "change", event: { startsAt: null } }).text).toContain("تأجيل");
  });

  test("of a code is one part, and a notice keeps the link that ends it", () => {
    const message = { language: "ar", text: `${"تنبيه ".repeat(90)}\n${LINK}`, fields: {} };
    const code = composeSms({ ...message, kind: "code", fields: { code: "482913" } });
    expect(code).toEqual({ text: "رمزكم: 482913\nلا تشاركوه مع أحد.", parts: 1 });
    expect(composeSms({ ...message, kind: "notice" }).text).toContain(`تنبيه..\n${LINK}`);
    const question = { ...message, kind: "answer", text: "أرسلوا 1 للحضور" };
    expect(composeSms(question).text).toContain("رابط دعوتكم");
  });
});

describe("the rules", () => {
  const rules = { countries: ["SA", "AE"], anyHour: false };
  const [saudi, emirati] = ["+966551234567", "+971501234567"];

  test("reach mobiles in the gateway's countries only", () => {
    const phones = [saudi, emirati, "+966114567890", "+96550012345", "+12025550123", ""];
    expect(phones.filter((phone) => smsReaches(rules, phone))).toEqual([saudi, emirati]);
  });

  test.each([
    [saudi, "2031-03-01T08:59+03:00", "2031-03-01T09:00+03:00"],
    [saudi, "2031-03-01T09:00+03:00", "2031-03-01T09:00+03:00"],
    [saudi, "2031-03-01T20:59+03:00", "2031-03-01T20:59+03:00"],
    [saudi, "2031-12-31T21:00+03:00", "2032-01-01T09:00+03:00"],
    [saudi, "2031-03-01T00:30+03:00", "2031-03-01T09:00+03:00"],
    [emirati, "2031-03-01T20:30+03:00", "2031-03-02T07:00+04:00"],
  ])("let a message to %s at %s go at %s, and a code at once", (phone, asked, allowed) => {
    const at = new Date(asked);
    expect(nextSmsTime(rules, phone, "invitation", at)).toEqual(new Date(allowed));
    expect(nextSmsTime(rules, phone, "code", at)).toEqual(at);
    expect(nextSmsTime({ ...rules, anyHour: true }, phone, "invitation", at)).toEqual(at);
  });
});
