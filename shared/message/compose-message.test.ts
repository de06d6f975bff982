import { expect, test } from "vitest";
import { composeMessage } from "./compose-message.ts";
import { unknownPlaceholders } from "./placeholders.ts";
import { DEFAULT_WORDING, MESSAGE_STYLES } from "./wording.ts";

const LINK = "https://invite.example/i/abc123";
const event = {
  sender: "أبو فهد",
  occasion: "حفل زواج ابننا فهد",
  venue: "قاعة اللؤلؤة",
  zone: "Asia/Riyadh",
  startsAt: "2026-06-15T21:30:00Z",
};

function compose({ guest, wording, ...rest } = {}) {
  return composeMessage({
    kind: "invitation",
    event,
    brand: "إنفايتنا",
    guest: { id: "a", name: "نورة السالم", title: "", language: "ar", inviteUrl: LINK, ...guest },
    wording: { ...DEFAULT_WORDING, customText: "أهلًا {name}", ...wording },
    ...rest,
  }).text;
}

test.each(MESSAGE_STYLES)("the %s style has both dates, the link and the signature", (style) => {
  const text = compose({ wording: { style }, guest: { title: "د." } });
  const parts = ["د. نورة السالم", "16 يونيو 2026", "1 محرم 1448", "12:30", "قاعة اللؤلؤة", LINK];
  for (const part of [...parts, "*1*", "*2*", "إيقاف"]) expect(text).toContain(part);
  expect(text.endsWith("✍ *أبو فهد*")).toBe(true);
  expect(text).not.toMatch(/[{}]/);
});

test("no two styles read alike, and the footer can be switched on", () => {
  const texts = MESSAGE_STYLES.map((style) => compose({ wording: { style, footer: true } }));
  expect(new Set(texts).size).toBe(MESSAGE_STYLES.length);
  for (const text of texts) expect(text.endsWith("✍ *أبو فهد*\nإنفايتنا 💌")).toBe(true);
});

test("a guest who reads English gets English, from the host's words when there are any", () => {
  const guest = { language: "en", name: "Sara" };
  const formal = compose({ guest, wording: { style: "custom" } });
  expect(formal).toMatch(/^Dear Sara,.*16 June 2026.*Muharram.*“stop”/s);
  const own = compose({ guest, wording: { style: "custom", customTextEn: "Come, {name}!" } });
  expect(own).toMatch(/^Come, Sara!/);
});

test("custom words take every placeholder, once, and a name stays a name", () => {
  const customText = "{name}|{sender}|{occasion}|{date}|{time}|{venue}|{link}";
  const text = compose({ guest: { name: "{link} $&" }, wording: { style: "custom", customText } });
  expect(text.split("\n")[0]).toMatch(
    /^\{link\} \$&\|أبو فهد\|حفل زواج ابننا فهد\|.*2026\|12:30.*\|قاعة اللؤلؤة\|https/,
  );
  expect(text.split(LINK)).toHaveLength(2);
});

test("unknown and half-typed placeholders are found", () => {
  expect(unknownPlaceholders("{name} {link}")).toEqual([]);
  const faulty = ["{guest}", "{الاسم}", "{constructor}", "{ name }", "{}", "{name", "}"];
  for (const text of faulty) expect(unknownPlaceholders(`أهلًا ${text}`)).toEqual([text]);
});

test("a message sent by hand asks for no reply", () => {
  const text = compose({ byHand: true });
  expect(text).toContain(LINK);
  expect(text).not.toMatch(/\*1\*|إيقاف/);
});

const ids = Array.from({ length: 40 }, (_, index) => `guest-${index}`);

test("the details come in one of three orders, always the same for one guest", () => {
  const orderFor = (id) =>
    compose({ guest: { id } })
      .match(/^(يوم|الساعة|في) /gmu)
      .join("");
  expect(new Set(ids.map(orderFor)).size).toBe(3);
  expect(ids.map(orderFor)).toEqual(ids.map(orderFor));
});

test("invisible marks go between our own words only, and only when asked for", () => {
  const marked = ids.map((id) => compose({ guest: { id }, invisibleMarks: true }));
  for (const [index, text] of marked.entries()) {
    expect(text.replaceAll("\u200b", "")).toBe(compose({ guest: { id: ids[index] } }));
    expect(text).not.toMatch(/[^ ]\u200b/);
    for (const whole of ["نورة السالم", event.occasion, event.venue, "16 يونيو 2026", LINK]) {
      expect(text).toContain(whole);
    }
  }
  expect(new Set(marked).size).toBeGreaterThan(30);
});

const words = {
  basmala: true,
  opening: "naba",
  firstFamily: "محمد السالم",
  groom: "فهد",
  programme: [
    { label: "الاستقبال", time: "20:30" },
    { label: "العشاء", time: "" },
  ],
  closing: "حضوركم شرف لنا",
};

test("an invitation with words reads as the family's own letter", () => {
  const text = compose({ event: { ...event, words, rules: ["الدعوة شخصية"] } });
  expect(text).toMatchInlineSnapshot(`
    "بسم الله الرحمن الرحيم

    السلام عليكم ورحمة الله وبركاته
    نورة السالم

    ﴿وَخَلَقْنَاكُمْ أَزْوَاجًا﴾
    النبأ، الآية 8

    يتشرّف محمد السالم بدعوتكم لحضور حفل زواج ابنه فهد.
    حضوركم شرف لنا

    في قاعة اللؤلؤة
    يوم الثلاثاء، 16 يونيو 2026
    الموافق 1 محرم 1448 هـ
    الساعة 12:30 ص
    الاستقبال 8:30 م · العشاء

    الدعوة شخصية

    هذه دعوتكم، ويسعدنا أن نعرف ردّكم:
    https://invite.example/i/abc123
    أو اكتبوا لنا *1* للحضور، أو *2* للاعتذار.

    وإن أحببتم ألّا نراسلكم فاكتبوا «إيقاف»، ولكم منّا كل التقدير.

    ✍ *أبو فهد*"
  `);
});

test("the host's own text and the short style take none of the ceremony", () => {
  for (const style of ["custom", "short"]) {
    expect(compose({ event: { ...event, words }, wording: { style } })).not.toMatch(/بسم|﴿|يتشرّف/);
  }
});
