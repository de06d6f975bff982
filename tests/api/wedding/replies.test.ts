import { randomBytes } from "node:crypto";
import { beforeAll, describe, expect, test } from "vitest";
import { publishEvent } from "#server/messaging/manager/publish-event";
import { ANSWERS_AN_HOUR } from "#server/wedding/replies/queue-answer";
import { DAY, HOUR, later } from "#shared/basics/dates";
import { cancelEvent, updateEvent } from "#shared/routes/events";
import { answerInvite } from "#shared/routes/invitation/page";
import {
  addKeywordAnswer,
  dismissReply,
  listInbox,
  settleReply,
  tryReply,
  updateKeywordAnswer,
} from "#shared/routes/replies";
import { useApp } from "../../support/app.ts";
import { chatSettled, invitedGuest } from "../../support/chats.ts";
import { linkNumber } from "../../support/numbers.ts";
import { planEvent, signUp } from "../../support/people.ts";

const app = useApp();
const saying = (words) => expect.stringContaining(words);
let host = null;
let event = null;

beforeAll(async () => {
  host = await signUp(app);
  await linkNumber(app, host);
  event = await planEvent(app, host);
});

const invite = (details, to = event) => invitedGuest(app, host, to, details);

async function waiting(guest) {
  const { items } = await host.api.call(listInbox, { eventId: guest.eventId });
  return items.find((reply) => reply.guest.id === guest.id);
}

describe("answering", () => {
  test("each change is confirmed once, and a repeat is not", async () => {
    const guest = await invite();
    expect(await guest.says("1")).toEqual([saying("سجّلنا حضوركم (شخص واحد)")]);
    expect(await guest.answer()).toBe(1);
    expect(await guest.says("أكيد")).toEqual([]);
    expect(await guest.says("٢")).toEqual([saying("سجّلنا اعتذاركم")]);
    expect(await guest.answer()).toBe("declined");
  });

  test("an English guest is answered in English, and a button needs no words", async () => {
    const guest = await invite({ language: "en", seats: 3 });
    expect(await guest.says({ text: "👍", button: "accept" })).toEqual([saying("How many")]);
    expect(await guest.says("two")).toEqual([saying("2 people")]);
    await guest.says({ text: "1", button: "decline" });
    expect(await guest.answer()).toBe("declined");
  });

  test("quick messages are read together, and a change of mind ends on the last", async () => {
    const guest = await invite();
    expect(await guest.says("السلام عليكم", "ما أقدر", "أحضر")).toEqual([saying("اعتذاركم")]);
    expect(await guest.says("2", "1")).toEqual([saying("حضوركم")]);
    expect(await guest.says("1", "2")).toEqual([saying("اعتذاركم")]);
    expect(await guest.says("بحضر", "إذا قدرت")).toEqual([]);
    expect(await guest.answer()).toBe("declined");
  });

  test("a message delivered again counts once, even after a later answer", async () => {
    const guest = await invite();
    await guest.says({ id: "A", text: "1" });
    await guest.says("أعتذر");
    expect(await guest.says({ id: "A", text: "1" })).toEqual([]);
    expect(await guest.answer()).toBe("declined");
  });

  test("answers are capped, while the guest's word is still recorded", async () => {
    const guest = await invite();
    for (let turn = 0; turn < ANSWERS_AN_HOUR; turn++)
      expect(await guest.says("متى؟")).toHaveLength(1);
    expect(await guest.says("أعتذر")).toEqual([]);
    expect(await guest.answer()).toBe("declined");
    app.clock.advance(HOUR);
    expect(await guest.says("متى؟")).toHaveLength(1);
  });

  test("after the deadline the host decides, and a cancelled event says so", async () => {
    const closing = await planEvent(app, host);
    const guest = await invite({}, closing);
    const rsvpDeadline = later(app.clock.now(), HOUR).toISOString();
    await host.api.call(updateEvent, { eventId: closing.id, rsvpDeadline });
    app.clock.advance(HOUR);
    expect(await guest.says("سأحضر")).toEqual([saying("انتهت مهلة الرد")]);
    expect(await waiting(guest)).toMatchObject({ reason: "after_deadline", text: "سأحضر" });

    await host.api.call(cancelEvent, { eventId: closing.id });
    await chatSettled(app, guest.phone);
    expect(await guest.says("1")).toEqual([saying("أُلغيت")]);
    expect(await guest.answer()).toBe("pending");
  });
});

describe("the head count", () => {
  test("is asked only when missing, and then 2 means two people", async () => {
    const [counted, asked] = [await invite({ seats: 4 }), await invite({ seats: 4 })];
    expect(await counted.says("جايين ٣")).toEqual([saying("3 أشخاص")]);
    expect(await asked.says("نعم")).toEqual([saying("كم عددكم")]);
    expect(await asked.answer()).toBe(4);
    await asked.says("وين القاعة؟");
    expect(await asked.says("2")).toEqual([saying("شخصان")]);
    expect([await counted.answer(), await asked.answer()]).toEqual([3, 2]);
  });

  test("of companions, when it is missing, is left to the host", async () => {
    const [single, family] = [await invite(), await invite({ seats: 4 })];
    expect(await single.says("جايين أنا والبنات")).toEqual([saying("(شخص واحد)، وأوصلنا")]);
    const reply = await waiting(single);
    expect(reply).toMatchObject({ reason: "companions", text: "جايين أنا والبنات" });
    await host.api.call(settleReply, { replyId: reply.id, attending: true, seats: 3 });
    expect(await single.answer()).toBe(3);

    expect(await family.says("جايين أنا والبنات")).toEqual([saying("من 1 إلى 4")]);
    expect(await waiting(family)).toMatchObject({ reason: "companions" });
    await family.says("3");
    expect([await family.answer(), await waiting(family)]).toEqual([3, undefined]);
  });

  test("is not taken from the bride's name, nor hidden by the guest's own", async () => {
    const wedding = await planEvent(app, host, { occasion: "زواج فهد ونعم" });
    const guest = await invite({ name: "تالين" }, wedding);
    expect(await guest.says("الله يسعد نعم")).toEqual([]);
    expect(await guest.says("جايين أكيد تالين")).toEqual([saying("سجّلنا حضوركم")]);
  });

  test("is asked again once when too high, and then left to the host", async () => {
    const guest = await invite({ seats: 3 });
    await guest.says("1");
    expect(await guest.says("5")).toEqual([saying("أقصى ما تتسع له الدعوة: 3 أشخاص")]);
    expect(await guest.says("4")).toEqual([saying("أبلغنا الداعي")]);
    expect(await guest.answer()).toBe(3);
    const reply = await waiting(guest);
    expect(reply).toMatchObject({ reason: "too_many_seats", askedSeats: 4 });
    await host.api.call(settleReply, { replyId: reply.id, attending: true, seats: 4 });
    await chatSettled(app, guest.phone);
    expect((await guest.deliveries()).at(-1).text).toContain("4 أشخاص");
    expect(await guest.answer()).toBe(4);
  });

  test("a 2 that could be a count or a no changes nothing", async () => {
    const unsure = [saying("لم نتأكد")];
    const [hasty, late] = [await invite({ seats: 4 }), await invite({ seats: 4 })];
    expect(await hasty.says("1", "2")).toEqual(unsure);
    expect(await hasty.answer()).toBe("pending");
    await hasty.says("1");
    await hasty.says("3");
    expect(await hasty.says("2")).toEqual(unsure);
    expect(await hasty.answer()).toBe(3);

    await late.says("1");
    app.clock.advance(DAY);
    expect(await late.says("2")).toEqual(unsure);
    expect(await late.answer()).toBe(4);
  });

  test("is not awaited from a guest who has since declined on their page", async () => {
    const guest = await invite({ seats: 4 });
    await guest.says("1");
    await app.client().call(answerInvite, { token: guest.token, attending: false });
    await guest.says("2");
    expect(await guest.answer()).toBe("declined");
  });
});

describe("a phone with two invitations", () => {
  async function inviteTwice() {
    const first = await invite({ seats: 3 });
    const dinner = await planEvent(app, host, { occasion: "عشاء الملكة" });
    return [first, await invite({ phone: first.phone }, dinner)];
  }

  test("is asked which, and then how many", async () => {
    const [wedding, dinner] = await inviteTwice();
    expect(await wedding.says("1")).toEqual([expect.stringMatching(/\*1\* حفل.*\n\*2\* عشاء/)]);
    expect(await wedding.says("1")).toEqual([saying("كم عددكم")]);
    await wedding.says("2");
    await wedding.says("أعتذر");
    expect(await wedding.says("2")).toEqual([expect.stringMatching(/عشاء الملكة.*اعتذاركم/s)]);
    expect([await wedding.answer(), await dinner.answer()]).toEqual([2, "declined"]);
  });

  test("is not asked when it quotes, even both in one breath", async () => {
    const [wedding, dinner] = await inviteTwice();
    await wedding.says(
      { text: "2", quotedId: wedding.invitation.id },
      { text: "1", quotedId: dinner.invitation.id },
    );
    expect([await wedding.answer(), await dinner.answer()]).toEqual(["declined", 1]);
  });
});

describe("questions", () => {
  test("where comes with a pin, when with both calendars, and the pass on request", async () => {
    const mapUrl = "https://maps.example/?q=24.7136,46.6753";
    const guest = await invite({}, await planEvent(app, host, { mapUrl, qrEntry: true }));
    expect(await guest.says("وين القاعة؟")).toEqual([`📍 قاعة اللؤلؤة\n${mapUrl}`]);
    expect((await guest.deliveries()).at(-1).location).toMatchObject({
      latitude: 24.7136,
      longitude: 46.6753,
    });
    expect(await guest.says("متى الزواج")).toEqual([expect.stringMatching(/2031.*1452.*8:30/s)]);
    expect(await guest.says("أرسل الباركود")).toEqual([saying("بعد تأكيد الحضور")]);

    const passes = (texts) => texts.filter((text) => text.startsWith("🎟"));
    expect(passes(await guest.says("حاضر، أرسل الباركود"))).toHaveLength(1);
    expect(await guest.says("أرسل الباركود")).toEqual([saying("🎟")]);
  });

  test("keywords are matched as plain text, and the test box agrees", async () => {
    const { id: eventId } = await planEvent(app, host);
    const add = (keyword, match, answer) =>
      host.api.call(addKeywordAnswer, { eventId, keyword, match, answer });
    await add("مواقف", "contains", "خلف القاعة");
    await add("اطفال", "exact", "نعتذر عن استقبالهم");
    await add("ab.*", "contains", "never");
    const guest = await invite({}, { id: eventId });

    expect(await guest.says("وين مكان المواقف؟")).toEqual(["خلف القاعة"]);
    expect(await guest.says("أطفال؟")).toEqual(["نعتذر عن استقبالهم"]);
    expect(await guest.says("عندي اطفال، a b c")).toEqual([]);
    expect(await host.api.call(tryReply, { eventId, text: "وين مكان المواقف؟" })).toMatchObject({
      keyword: "مواقف",
      answer: "خلف القاعة",
      inbox: false,
    });
  });

  test("a keyword cannot be taken twice, shadow an answer, or be another host's", async () => {
    const entry = { eventId: (await planEvent(app, host)).id, keyword: "هدية", answer: "حضوركم" };
    const { id: keywordId } = await host.api.call(addKeywordAnswer, entry);
    expect(await host.api.refusal(addKeywordAnswer, { ...entry, keyword: "هديه!" })).toBe(
      "422 keyword_taken",
    );
    expect(await host.api.refusal(addKeywordAnswer, { ...entry, keyword: "نعم" })).toBe(
      "422 keyword_reserved",
    );
    const other = await signUp(app);
    expect(await other.api.refusal(updateKeywordAnswer, { ...entry, keywordId })).toBe(
      "404 not_found",
    );
  });
});

describe("an edited reply", () => {
  const edit = (text, more) => ({ editOf: "A", text, ...more });

  test("replaces one that still waits to be read", async () => {
    const guest = await invite();
    expect(await guest.says({ id: "A", text: "نعم" }, edit("أعتذر"))).toEqual([saying("اعتذاركم")]);
    expect(await guest.answer()).toBe("declined");
  });

  test("replaces one that was acted on, and counts once when it comes twice", async () => {
    const guest = await invite({ seats: 3 });
    await guest.says({ id: "A", text: "نعم" });
    expect(await guest.says(edit("أعتذر", { id: "B" }))).toEqual([saying("اعتذاركم")]);
    expect(await guest.answer()).toBe("declined");
    await guest.says(edit("جايين ٢"));
    expect(await guest.says(edit("أعتذر", { id: "B" }))).toEqual([]);
    expect(await guest.answer()).toBe(2);
  });

  test("is about the invitation that the original quoted", async () => {
    const first = await invite();
    const second = await invite({ phone: first.phone }, await planEvent(app, host));
    await first.says({ id: "A", text: "نعم", quotedId: first.invitation.id });
    await first.says({ text: "نعم", quotedId: second.invitation.id });
    await first.says(edit("أعتذر"));
    expect([await first.answer(), await second.answer()]).toEqual(["declined", 1]);
  });

  test("is answered only for what it adds", async () => {
    const guest = await invite({}, await planEvent(app, host, { qrEntry: true }));
    const quotedId = guest.invitation.id;
    await guest.says({ id: "A", text: "نعمم، ارسل الباركود", quotedId });
    expect(await guest.says(edit("نعم، أرسل الباركود"))).toEqual([]);
    expect(await guest.says(edit("نعم، وين القاعة؟"))).toHaveLength(1);
    expect(await waiting(guest)).toBeUndefined();
  });

  test("goes to the host when the guest has answered since, unless it only mends a typo", async () => {
    const guest = await invite({ seats: 3 });
    await guest.says({ id: "A", text: "نعمم" });
    await guest.says("أعتذر");
    expect(await guest.says(edit("نعم"))).toEqual([]);
    expect(await waiting(guest)).toBeUndefined();
    expect(await guest.says(edit("جايين ٢"))).toEqual([]);
    expect([await guest.answer(), (await waiting(guest)).text]).toEqual(["declined", "جايين ٢"]);
  });

  test("goes to the host when it is half a sentence, or a 2 that may be a count", async () => {
    const [half, two] = [await invite(), await invite({ seats: 3 })];
    await half.says("ما أقدر", { id: "A", text: "احصر" });
    await half.says(edit("أحضر"));
    expect(await half.answer()).toBe("declined");
    expect((await waiting(half)).text).toBe("أحضر");
    await two.says({ id: "A", text: "1" });
    await two.says(edit("2"));
    expect([await two.answer(), (await waiting(two)).text]).toEqual([3, "2"]);
  });

  test("that is unclear asks the host, who sees only its latest text", async () => {
    const guest = await invite();
    await guest.says({ id: "A", text: "نعم" });
    await guest.says(edit("بشوف"));
    expect([await guest.answer(), (await waiting(guest)).text]).toEqual([1, "بشوف"]);
    await guest.says(edit("يمكن ما أقدر أحضر"));
    expect((await waiting(guest)).text).toBe("يمكن ما أقدر أحضر");
    await guest.says(edit("أعتذر"));
    expect([await guest.answer(), await waiting(guest)]).toEqual(["declined", undefined]);
  });

  test("can be a stop", async () => {
    const guest = await invite();
    expect(await guest.says({ id: "A", text: "نعم" }, edit("إيقاف"))).toEqual([]);
    expect(await guest.says("متى؟")).toEqual([]);
    expect(await guest.answer()).toBe("pending");
  });

  test("is not read when it is the owner's, or when its original was not ours to read", async () => {
    const guest = await invite();
    await guest.says({ id: "A", text: "لا", quotedId: "THEIRS" }, edit("نعم"));
    await guest.says({ editOf: guest.invitation.id, text: "نعم", fromOwner: true });
    expect(await guest.answer()).toBe("pending");
    expect(await guest.says("أعتذر")).toEqual([saying("اعتذاركم")]);
  });

  test("stands for an original that never came, or comes after it", async () => {
    const guest = await invite();
    await guest.says(edit("أعتذر"));
    expect(await guest.says({ id: "A", text: "نعم" })).toEqual([]);
    expect(await guest.answer()).toBe("declined");
  });
});

describe("a reaction", () => {
  const react = (guest, text, more) =>
    guest.says({ reaction: true, quotedId: guest.invitation.id, text, ...more });

  test("waits for the host unanswered, until it is changed or taken back", async () => {
    const guest = await invite();
    expect(await react(guest, "👍", { id: "R" })).toEqual([]);
    await react(guest, "✅");
    expect(await waiting(guest)).toMatchObject({ reason: "reaction", text: "✅" });
    expect(await guest.answer()).toBe("pending");
    await react(guest, "");
    await react(guest, "👍", { id: "R" });
    await react(guest, "👍", { fromOwner: true });
    await react(guest, "👍", { quotedId: "THEIRS" });
    expect(await waiting(guest)).toBeUndefined();
  });

  test("gives way to words, and never displaces them", async () => {
    const guest = await invite();
    await react(guest, "👍");
    await guest.says("جايين ٣");
    const words = await waiting(guest);
    expect(words).toMatchObject({ reason: "too_many_seats", text: "جايين ٣" });
    await react(guest, "❤️");
    await react(guest, "");
    expect(await waiting(guest)).toEqual(words);
  });
});

describe("bad data", () => {
  const HUGE = randomBytes(50_000).toString("hex");

  test.each([
    ["a NUL in its quoted id", { quotedId: "AB\0CD" }],
    ["a NUL in its id and text", { id: "AB\0CD", text: "نع\0م" }],
    ["half a surrogate pair", { id: "\ud83d", quotedId: "\ud83d", editOf: "\ud83d" }],
    ["huge ids", { id: HUGE, quotedId: HUGE, editOf: `${HUGE}0` }],
    ["an invalid date", { at: new Date(Number.NaN) }],
    ["a date far ahead", { at: new Date(8e15) }],
    ["a date far back", { at: new Date(-8e15) }],
  ])("an answer with %s is heard, and so is the next", async (_, bad) => {
    const guest = await invite();
    const { phone } = guest;
    const message = { id: "A", phone, fromOwner: false, text: "نعم", at: app.clock.now(), ...bad };
    const number = { id: guest.invitation.numberId, hostId: host.id };
    await publishEvent(app.ctx, number, { type: "message", message });
    await chatSettled(app, phone);
    expect(await guest.answer()).toBe(1);
    await guest.says("أعتذر");
    expect(await guest.answer()).toBe("declined");
  });

  test("contacts are kept without their bad parts", async () => {
    const { invitation } = await invite();
    const vcards = ["FN:\0نورة\ud83d", HUGE.repeat(11)];
    const number = { id: invitation.numberId, hostId: host.id };
    await publishEvent(app.ctx, number, { type: "contacts", id: "\0", vcards });
    const { rows } = await app.ctx.pool.query("select vcards from shared_contacts");
    expect(rows).toEqual([{ vcards: ["FN:نورة\ufffd"] }]);
  });
});

describe("the inbox", () => {
  test("holds an unclear answer until its own host settles it, once", async () => {
    const guest = await invite({ seats: 3 });
    await guest.says("السلام عليكم");
    expect(await guest.says("إن شاء الله")).toEqual([]);
    const { id: replyId, text } = await waiting(guest);
    expect(text).toBe("إن شاء الله");

    const answer = { replyId, attending: true, seats: 2 };
    const other = await signUp(app);
    expect(await other.api.refusal(settleReply, answer)).toBe("404 not_found");
    expect(await other.api.refusal(dismissReply, { replyId })).toBe("404 not_found");
    const taps = await Promise.all([1, 2].map(() => host.api.attempt(settleReply, answer)));
    expect(taps.map(({ status }) => status).toSorted()).toEqual([200, 404]);
    await chatSettled(app, guest.phone);
    expect((await guest.deliveries()).slice(1)).toMatchObject([{ text: saying("شخصان") }]);
    expect(await guest.answer()).toBe(2);
  });

  test("lets go when the guest answers clearly, and takes up later second thoughts", async () => {
    const guest = await invite();
    await guest.says("");
    expect(await waiting(guest)).toMatchObject({ text: "" });
    await app.client().call(answerInvite, { token: guest.token, attending: true });
    expect(await waiting(guest)).toBeUndefined();
    await guest.says("يمكن ما أقدر أحضر");
    expect(await waiting(guest)).toMatchObject({ guest: { rsvp: "accepted" } });
  });
});
