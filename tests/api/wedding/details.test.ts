import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { renderTemplate } from "#server/messaging/channels/cloud/templates";
import { dailySummariesJob } from "#server/wedding/summary/feature";
import { DAY, DEFAULT_ZONE, dayOf, instantOf, MINUTE } from "#shared/basics/dates";
import { composeSms } from "#shared/messaging/sms/compose-sms";
import { suspendAccount } from "#shared/routes/admin/accounts";
import { reviewEdit } from "#shared/routes/campaigns/edit-review";
import { setWording } from "#shared/routes/campaigns/message";
import { syncDoor } from "#shared/routes/door/staff";
import { cancelEvent, updateEvent } from "#shared/routes/events";
import { updateGuest } from "#shared/routes/guests/guests";
import { answerInvite, getInviteCalendar, getInvitePage } from "#shared/routes/invitation/page";
import { createSection } from "#shared/routes/sections";
import { RULE_LIMITS } from "#shared/wedding/house-rules";
import { useApp } from "../../support/app.ts";
import { planWedding } from "../../support/campaigns.ts";
import { invitedGuest } from "../../support/chats.ts";
import { openDoor } from "../../support/door.ts";
import { oneInvitation } from "../../support/invitations.ts";
import { linkNumber } from "../../support/numbers.ts";
import { listGuest, signUp } from "../../support/people.ts";

const app = useApp();

const AFTER_ISHA = "بعد صلاة العشاء";
const NO_CHILDREN = "نعتذر عن استقبال الأطفال";
const OWN_RULE = "الدخول من البوابة 3";
const PHONE = "+966550000599";
const TERMS = { rules: [NO_CHILDREN, OWN_RULE], contactPhone: "٠٥٥ ٠٠٠ ٠٥٩٩", showSeats: true };
const LONGEST_RULES = Array.from({ length: RULE_LIMITS.count }, (_, index) =>
  `${index}`.padEnd(RULE_LIMITS.length, "م"),
);

const pageOf = ({ token }) => app.client().call(getInvitePage, { token });
const calendarOf = async ({ token }) =>
  String(await app.client().call(getInviteCalendar, { token })).replaceAll("\r\n ", "");

function expectAll(text, parts) {
  for (const part of parts) expect(text).toContain(part);
}

async function invitationsOf(list, details) {
  const wedding = await planWedding(app, list, { details });
  await wedding.send();
  return { wedding, messages: await wedding.messages("invitation") };
}

describe("a time in words", () => {
  test("takes the clock's place wherever a guest reads the time", async () => {
    const { wedding, messages } = await invitationsOf([{}, { language: "en" }], {
      timeText: AFTER_ISHA,
    });
    const [arabic, english] = messages;
    const sms = composeSms({ ...arabic, kind: "reminder" }).text;
    const page = await pageOf(wedding.guests[0]);
    for (const text of [arabic.text, renderTemplate(arabic).text, sms, page]) {
      expect(text).toContain(AFTER_ISHA);
      expect(text).not.toContain("8:30");
    }
    expect(english.text).toContain("\nafter Isha prayer\n");
    expectAll(await calendarOf(wedding.guests[0]), [AFTER_ISHA, "T173000Z"]);
  });

  test("is news when it changes, and the clock behind it is not", async () => {
    const { wedding } = await invitationsOf([{}], { timeText: AFTER_ISHA });
    await wedding.settle("invitation");
    const told = async (edit) => (await wedding.call(reviewEdit, edit)).recipients;
    expect(await told({ time: "21:00" })).toBe(0);
    expect(await told({ timeText: "" })).toBe(1);
    expect(await told({ timeText: "بعد صلاة المغرب", notify: false })).toBe(0);

    await wedding.call(updateEvent, { timeText: "بعد صلاة المغرب" });
    const [notice, ...others] = await wedding.queued("change");
    expectAll(notice.text, ["الذي تغيّر: *الوقت*", "الوقت: بعد صلاة المغرب"]);
    expect(others).toEqual([]);
    await wedding.call(updateEvent, { timeText: AFTER_ISHA });
    expect(await wedding.queued("change")).toEqual([]);
  });
});

describe("an invitation's words", () => {
  test("keep the bride's name off the door of a section that hides it", async () => {
    const details = { qrEntry: true, words: { groom: "فهد", bride: "نورة" } };
    const { host, event, call } = await planWedding(app, [], { details });
    const men = await call(createSection, { name: "الرجال", words: { brideStyle: "hidden" } });
    async function titleAt(sectionId) {
      const { api } = await openDoor(app, host, event, { sectionId });
      return (await api.call(syncDoor, { records: [], digests: [] })).door.eventTitle;
    }
    expect([await titleAt(men.id), await titleAt()]).toEqual(["حفل زواج فهد", "زواج فهد ونورة"]);
  });

  const words = { firstFamily: "محمد السالم", groom: "فهد", bride: "ريم" };
  const english = (forms) => Object.entries(forms).map(([ar, en]) => ({ ar, en }));
  const names = { sender: "أبو فهد", occasion: "زواج فهد وريم", venue: "قاعة الماسة" };
  const forms = {
    "أبو فهد": "Abu Fahd",
    "زواج فهد وريم": "our wedding",
    "قاعة الماسة": "Gem Hall",
  };

  test("reach the messages that wait, in English too, and an edit to them is no news", async () => {
    const { wedding } = await invitationsOf([{}, { language: "en" }], names);
    await wedding.call(updateEvent, { words, englishForms: english(forms) });
    const [arabic, message] = await wedding.queued("invitation");
    expect(arabic.text).toContain("يتشرّف محمد السالم بدعوتكم لحضور حفل زواج ابنه فهد على ريم.");
    expectAll(message.text, ["Abu Fahd", "at Gem Hall"]);
    expectAll(renderTemplate(message).text, Object.values(forms));
    expectAll(composeSms(message).text, ["Abu Fahd", "our wedding"]);
    expectAll(await calendarOf(wedding.guests[1]), ["LOCATION:Gem Hall", "DESCRIPTION:Abu Fahd"]);

    await wedding.settle("invitation");
    const englishForms = english({ ...forms, "قاعة الماسة": "Diamond Hall" });
    await wedding.call(updateEvent, { words: { ...words, basmala: true }, englishForms });
    expect(await wedding.queued("change")).toEqual([]);

    await wedding.call(updateEvent, { time: "21:00" });
    expectAll((await wedding.queued("change"))[1].text, ["changed: *Time*", "Diamond Hall"]);
    await wedding.call(updateEvent, { venue: "قصر الثريا" });
    expect((await wedding.queued("change"))[1].text).toContain("Venue: قصر الثريا");
  });

  test("may leave out the bride's name in one section, and keep the rest", async () => {
    const programme = [{ label: "الزفّة", time: "٢٣:٠٠" }];
    const details = { ...names, words: { ...words, programme } };
    const wedding = await planWedding(app, [{}, {}], { details });
    const men = { name: "الرجال", time: "19:00", words: { brideStyle: "hidden" } };
    const { id: sectionId } = await wedding.call(createSection, men);
    await wedding.call(updateGuest, { guestId: wedding.guests[0].id, sectionId });
    await wedding.send();
    const [his, hers] = await wedding.queued("invitation");
    expectAll(hers.text, ["ابنه فهد على ريم", "الزفّة 11:00"]);
    expect(his.text).toContain("حفل زواج ابنه فهد.");
    const calendar = await calendarOf(wedding.guests[0]);
    for (const text of [his.text, renderTemplate(his).text, composeSms(his).text, calendar]) {
      expect(text).not.toMatch(/[ و]ريم|الزفّة/);
    }
  });
});

test("the calendar entry lasts four hours, or as long as a host who shortened the event says", async () => {
  const { guest, change } = await oneInvitation(app, { date: "2031-06-01", time: "20:00" });
  expect(await calendarOf(guest)).toContain("DTEND:20310601T210000Z");
  await change({ durationHours: 2 });
  expect(await calendarOf(guest)).toContain("DTEND:20310601T190000Z");
});

describe("house rules, seats and the contact phone", () => {
  test("are in the message, in the host's own wording too, and on the page", async () => {
    const { wedding, messages } = await invitationsOf(
      [{ seats: 3 }, { seats: 2, language: "en" }],
      TERMS,
    );
    const all = ["3 مقاعد", NO_CHILDREN, OWN_RULE, PHONE];
    expectAll(messages[0].text, all);
    expectAll(renderTemplate(messages[0]).text, all);
    expectAll(messages[1].text, ["2 seats", "No children, please", OWN_RULE]);
    expectAll(await pageOf(wedding.guests[0]), [...all, `href="tel:${PHONE}"`]);

    await wedding.call(setWording, { style: "custom", customText: "حيّاكم يا {name}" });
    await wedding.call(updateGuest, { guestId: wedding.guests[0].id, seats: 5 });
    const [rewritten] = await wedding.queued("invitation");
    expectAll(rewritten.text, ["حيّاكم يا", "5 مقاعد", NO_CHILDREN, PHONE]);
  });

  test("add nothing until they are set, and setting them tells nobody", async () => {
    const { wedding, messages } = await invitationsOf([{ seats: 3 }], { note: "حيّاكم" });
    expect(messages[0].text).not.toMatch(/مقاعد|للاستفسار|حيّاكم/);
    expect(messages[0].fields).not.toHaveProperty("terms");
    await wedding.settle("invitation");
    await wedding.call(updateEvent, TERMS);
    expect(await wedding.messages("change")).toEqual([]);
  });

  test("take only the room that a template or three parts of SMS leave", async () => {
    const long = { sender: "س".repeat(120), occasion: "ح".repeat(160), venue: "ق".repeat(160) };
    const { messages } = await invitationsOf([{}], { ...TERMS, ...long, rules: LONGEST_RULES });
    const [body] = renderTemplate(messages[0]).text.split("\n\nإن أحببتم");
    expect(body.length).toBeLessThanOrEqual(1024);
    expectAll(body, [long.venue, LONGEST_RULES[0]]);
    expect(body).not.toContain(LONGEST_RULES.at(-1));

    const fields = { ...messages[0].fields, name: "نورة", sender: "أبو فهد", occasion: "زواج" };
    const sms = composeSms({ ...messages[0], fields });
    expect(sms.parts).toBe(3);
    expectAll(sms.text, ["نورة\nيسعدنا حضوركم زواج\n", "\nأبو فهد\n", "مقعد واحد"]);
    expect(sms.text).not.toContain("ممم");
    expect(sms.text.split("\n").at(-1)).toBe(fields.link);
  });

  test("reach someone who answers «1», with the note, once, and are on their pass", async () => {
    const note = "المواقف خلف القاعة";
    const details = { ...TERMS, note, qrEntry: true, timeText: AFTER_ISHA };
    const { host, event } = await planWedding(app, [], { details });
    await linkNumber(app, host);
    const guest = await invitedGuest(app, host, event, { seats: 3 });
    const [question] = await guest.says("1");
    expectAll(question, ["كم عددكم", note, NO_CHILDREN, PHONE]);
    const later = await guest.says("2");
    expect(later.join()).not.toContain(note);
    expectAll(
      later.find((text) => text.includes("بطاقة الدخول")),
      [NO_CHILDREN, PHONE],
    );
    expect(await guest.says("متى؟")).toEqual([expect.stringContaining(AFTER_ISHA)]);
    expect((await guest.says("أعتذر")).join()).not.toContain(note);
  });

  test("lengthen the pass's picture, and at their longest leave the page under 30 kB", async () => {
    const details = { qrEntry: true, note: "م".repeat(600), timeText: "م".repeat(40) };
    const { api, token, answer, change, page } = await oneInvitation(app, details, { seats: 10 });
    await answer(true);
    const passHeight = async () => {
      const response = await api.fetch(`/i/${token}/pass.jpg`);
      return (await sharp(await response.arrayBuffer()).metadata()).height;
    };
    const plainHeight = await passHeight();
    expect(plainHeight).toBeLessThan(1400);
    await change({ ...TERMS, rules: LONGEST_RULES });
    expect(await passHeight()).toBeGreaterThan(plainHeight + 7 * 30);
    expect(Buffer.byteLength(await page())).toBeLessThan(30_000);
  });

  test("stay text on the page", async () => {
    const { page } = await oneInvitation(app, { rules: ["<b>قف"], timeText: "<i>ليلًا" });
    expect(await page()).not.toMatch(/<b>قف|<i>ليلًا/);
    expectAll(await page(), ["قف", "ليلًا"]);
  });

  test("are refused by name when wrong, and a landline will do", async () => {
    const { call, refusal } = await planWedding(app, []);
    expect(await refusal(updateEvent, { contactPhone: "12" })).toBe("422 invalid_phone");
    expect(await refusal(createSection, { name: "أ", contactPhone: "12" })).toBe(
      "422 invalid_phone",
    );
    expect(await refusal(updateEvent, { rules: [...LONGEST_RULES, "سابع"] })).toMatch(/^422/);
    expect(
      await call(updateEvent, { contactPhone: "011 456 7890", rules: [OWN_RULE, ` ${OWN_RULE}`] }),
    ).toMatchObject({ contactPhone: "+966114567890", rules: [OWN_RULE] });
  });
});

test("a section has its own details or the event's, but never the words of another hour", async () => {
  const wedding = await planWedding(app, [], { details: { ...TERMS, timeText: AFTER_ISHA } });
  const guestIn = async (section) => {
    const { id } = await wedding.call(createSection, section);
    return listGuest(app, wedding.host, wedding.event, { sectionId: id });
  };
  const seenBy = async (guest) => {
    const [invitation] = await wedding.messages("invitation", guest);
    return [invitation.text, await pageOf(guest)];
  };
  const plain = await guestIn({ name: "النساء" });
  const own = await guestIn({
    name: "الرجال",
    time: "16:00",
    rules: [],
    contactPhone: "0550000511",
  });
  const worded = await guestIn({ name: "الأهل", timeText: "بعد صلاة المغرب" });
  await wedding.send();

  for (const text of await seenBy(plain)) expectAll(text, [AFTER_ISHA, NO_CHILDREN, PHONE]);
  for (const text of await seenBy(worded)) expect(text).toContain("بعد صلاة المغرب");
  for (const text of await seenBy(own)) {
    expectAll(text, ["4:00", "+966550000511"]);
    expect(text).not.toMatch(/العشاء|الأطفال/);
  }
});

describe("the daily summary", () => {
  /** Moves the clock on to when it is next this time in Riyadh, and runs the job twice at once. */
  async function runAt(time) {
    const now = app.clock.now();
    const today = instantOf({ date: dayOf(now), time }, DEFAULT_ZONE);
    app.clock.advance(today > now ? today - now : today - now + DAY);
    await Promise.all([dailySummariesJob.run(app.ctx), dailySummariesJob.run(app.ctx)]);
  }

  async function planSummaries(details) {
    const wedding = await planWedding(app, [{ seats: 3 }, {}, {}], {
      details: { dailySummary: true, ...details },
    });
    await wedding.send();
    await wedding.settle("invitation");
    const answer = (index, attending) =>
      app.client().call(answerInvite, { token: wedding.guests[index].token, attending });
    await answer(0, true);
    return { ...wedding, answer, summaries: () => wedding.messages("notice") };
  }

  test("comes in the evening of the event's zone, once, and only with news", async () => {
    await runAt("10:00");
    const wedding = await planSummaries();
    const inLondon = await planSummaries({ zone: "Europe/London" });
    const notAsked = await planSummaries({ dailySummary: false });
    await runAt("18:00");
    expect(await wedding.summaries()).toEqual([]);

    await runAt("19:00");
    const [first] = await wedding.summaries();
    expect(first).toMatchObject({ phone: wedding.host.phone, hostId: null });
    expectAll(first.text, ["الجديد: تأكيد 1، اعتذار 0", "تأكيد 1 (3 مقاعد)، اعتذار 0، بلا رد 2"]);
    expect(await inLondon.summaries()).toEqual([]);
    await wedding.settle("notice");

    app.clock.advance(MINUTE);
    await wedding.answer(1, false);
    await runAt("20:00");
    await runAt("23:00");
    expect(await wedding.summaries()).toHaveLength(1);
    expect(await inLondon.summaries()).toHaveLength(1);

    // The service was down at seven.
    await runAt("21:00");
    await wedding.settle("notice");
    await runAt("19:00");
    const [, second, ...others] = await wedding.summaries();
    expect(second.text).toContain("الجديد: تأكيد 0، اعتذار 1");
    expect(others).toEqual([]);
    expect(await notAsked.summaries()).toEqual([]);
    expect(await wedding.remaining()).toBe(97);
  });

  test("reports again what a summary that failed held", async () => {
    const wedding = await planSummaries();
    await runAt("19:00");
    await wedding.settle("notice", "failed");
    await runAt("19:00");
    expect((await wedding.summaries())[1].text).toContain("الجديد: تأكيد 1");
  });

  test("stops, even while it waits, for a suspended host and a cancelled or finished event", async () => {
    await runAt("10:00");
    const admin = await signUp(app, { role: "admin" });
    const finished = await planSummaries({
      date: dayOf(app.clock.now()),
      time: "12:00",
      durationHours: 2,
    });
    const stopped = [await planSummaries(), await planSummaries(), await planSummaries()];
    await runAt("19:00");
    await admin.api.call(suspendAccount, { accountId: stopped[0].host.id });
    await stopped[1].call(cancelEvent);
    await stopped[2].call(updateEvent, { dailySummary: false });
    await runAt("19:00");
    expect(await finished.summaries()).toEqual([]);
    for (const { summaries } of stopped) {
      expect(await summaries()).toMatchObject([{ status: "cancelled" }]);
    }
  });
});
