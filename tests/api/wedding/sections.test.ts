import { beforeEach, describe, expect, test } from "vitest";
import { timedMessagesJob } from "#server/wedding/campaigns/follow-ups/timed-messages";
import { exportGuests } from "#server/wedding/guests/export/export-guests";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { reviewEdit, reviewMove, reviewSectionEdit } from "#shared/routes/campaigns/edit-review";
import { planFollowUps } from "#shared/routes/campaigns/follow-ups";
import { dropSectionWording, setWording } from "#shared/routes/campaigns/message";
import { chooseCardDesign, deleteCard, getCard } from "#shared/routes/cards";
import { clearRehearsal, revokeScanner } from "#shared/routes/door/host";
import { syncDoor } from "#shared/routes/door/staff";
import { cancelEvent, getEvent, updateEvent } from "#shared/routes/events";
import { getFigures } from "#shared/routes/guests/figures";
import { addGuest, listGuests, updateGuest } from "#shared/routes/guests/guests";
import { finishImport, reviseImport, startImport } from "#shared/routes/guests/imports";
import { copyGuests, updateGuests } from "#shared/routes/guests/selections";
import { listHallEvents } from "#shared/routes/halls";
import { answerInvite } from "#shared/routes/invitation/page";
import { createSection, deleteSection, updateSection } from "#shared/routes/sections";
import { OfflineList } from "#shared/scanner/offline-list";
import { TEST_START, useApp } from "../../support/app.ts";
import { guestIdsOf, planWedding } from "../../support/campaigns.ts";
import { openDoor } from "../../support/door.ts";
import { workbook } from "../../support/guest-lists.ts";
import { listGuest, newPhone, planEvent, signUp } from "../../support/people.ts";

const app = useApp();
beforeEach(() => app.clock.set(TEST_START));
const setTime = (time) => app.clock.set(new Date(`2031-${time}:00+03:00`));

/** The men have the event's details: 31 March at 20:30. The women meet three days later, elsewhere. */
async function twoNights({ women: own, ...options } = {}) {
  const wedding = await planWedding(app, [], options);
  const men = await wedding.call(createSection, { name: "الرجال" });
  const women = await wedding.call(createSection, {
    name: "النساء",
    date: "2031-04-03",
    ...(own ?? { venue: "قصر الثريا" }),
  });
  const list = ({ id }) => listGuest(app, wedding.host, wedding.event, { sectionId: id, seats: 2 });
  return { ...wedding, men, women, man: await list(men), woman: await list(women) };
}

async function invited(options) {
  const wedding = await twoNights(options);
  await wedding.send();
  await wedding.settle("invitation");
  return wedding;
}

const read = async ({ token }, file = "") => (await fetch(`${app.url}/i/${token}${file}`)).text();
const accept = ({ token }) => app.client().call(answerInvite, { token, attending: true });

describe("a guest sees only their own section", () => {
  test("in the message, its fields, the page and the calendar", async () => {
    const { man, woman, ...wedding } = await invited();
    const [his, hers] = await wedding.messages("invitation");
    expect(his.fields).toMatchObject({
      venue: "قاعة اللؤلؤة",
      date: expect.stringContaining("31 مارس"),
    });
    expect(hers.fields).toMatchObject({
      venue: "قصر الثريا",
      date: expect.stringContaining("3 أبريل"),
    });
    expect(hers.expiresAt).toEqual(new Date(wedding.women.endsAt));
    for (const shown of [hers.text, await read(woman), await read(woman, "/calendar.ics")]) {
      expect(shown).toContain("قصر الثريا");
      expect(shown).not.toContain("اللؤلؤة");
    }
    expect(await read(man)).not.toContain("الثريا");
    expect(await read(woman, "/calendar.ics")).toContain("DTSTART:20310403T173000Z");
  });

  test("with its own wording and card, and otherwise the event's", async () => {
    const { man, woman, women, ...wedding } = await twoNights();
    const hers = { sectionId: women.id };
    await wedding.send();
    await wedding.call(setWording, { style: "custom", customText: "نص الجميع" });
    await wedding.call(setWording, { ...hers, style: "custom", customText: "نص النساء" });
    const openings = async () =>
      (await wedding.queued("invitation")).map(({ text }) => text.split("\n")[0]);
    expect(await openings()).toEqual(["نص الجميع", "نص النساء"]);
    await wedding.call(dropSectionWording, hers);
    expect(await openings()).toEqual(["نص الجميع", "نص الجميع"]);

    const designOf = async ({ id }) => (await wedding.call(getCard, { guestId: id })).card.design;
    await wedding.call(chooseCardDesign, { design: "night" });
    await wedding.call(chooseCardDesign, { ...hers, design: "rose" });
    expect([await designOf(man), await designOf(woman)]).toEqual(["night", "rose"]);
    await wedding.call(deleteCard, hers);
    await wedding.call(deleteCard, hers);
    expect([await designOf(man), await designOf(woman)]).toEqual(["night", "night"]);
  });

  test("and has a pass only where it has QR entry", async () => {
    const { man, woman, ...wedding } = await invited({
      women: { venue: "قصر الثريا", qrEntry: true },
    });
    for (const guest of [man, woman]) await accept(guest);
    expect(await wedding.queued("pass")).toMatchObject([
      { guestId: woman.id, fields: { venue: "قصر الثريا" } },
    ]);
    await wedding.call(updateSection, { sectionId: wedding.women.id, qrEntry: null });
    expect(await wedding.queued("pass")).toEqual([]);
    await wedding.call(updateSection, { sectionId: wedding.men.id, qrEntry: true });
    expect(guestIdsOf(await wedding.queued("pass"))).toEqual([man.id]);
  });

  test("which must be complete before it is sent, though the event need not be", async () => {
    const wedding = await twoNights({ details: { date: null } });
    expect(await wedding.refusal(sendInvitations)).toBe("422 missing_details");
    expect(await wedding.send({ sectionId: wedding.women.id })).toBe(1);
    expect(await wedding.call(getEvent)).toMatchObject({ endsAt: null });
  });
});

describe("a change notice", () => {
  test("goes only to those whose details changed", async () => {
    const { man, woman, women, ...wedding } = await invited();
    expect(await wedding.call(reviewEdit, { venue: "قاعة المرجان" })).toMatchObject({
      recipients: 1,
    });
    await wedding.call(updateEvent, { venue: "قاعة المرجان", notify: false });

    const edit = { sectionId: women.id, venue: "قصر الياسمين" };
    const review = await wedding.call(reviewSectionEdit, edit);
    await wedding.call(updateSection, edit);
    expect(await wedding.messages("change")).toMatchObject([
      { guestId: woman.id, text: review.preview.versions[0].text },
    ]);

    // Hers still waits, and is not lost to news for the men.
    await wedding.call(updateEvent, { date: "2031-03-30" });
    expect(guestIdsOf(await wedding.queued("change"))).toEqual([woman.id, man.id]);
  });

  test("of one edit counts once, in however many sections", async () => {
    const wedding = await invited();
    await wedding.call(updateEvent, { time: "21:00" });
    expect(await wedding.queued("change")).toHaveLength(2);
    await wedding.settle("change");
    expect(await wedding.call(reviewEdit, { time: "22:00" })).toMatchObject({
      automaticNoticesLeft: 4,
    });
  });

  test("follows a move, five times at most, and is withdrawn when the move is undone", async () => {
    const { man, men, women, ...wedding } = await invited();
    const to = ({ id }) => ({ guestIds: [man.id], sectionId: id });
    const review = await wedding.call(reviewMove, to(women));
    await wedding.call(updateGuests, to(women));
    expect(await wedding.queued("change")).toMatchObject([
      { guestId: man.id, text: review.preview.versions[0].text },
    ]);
    await wedding.call(updateGuest, { guestId: man.id, sectionId: men.id });
    await wedding.call(updateGuests, { ...to(women), notify: false });
    await wedding.call(updateGuests, to(men));
    expect(await wedding.queued("change")).toEqual([]);

    for (const section of [women, men, women, men, women]) {
      await wedding.call(updateGuests, to(section));
      expect(await wedding.queued("change")).toMatchObject([{ byHand: false }]);
      await wedding.settle("change");
    }
    expect(await wedding.call(reviewMove, to(men))).toMatchObject({
      byHand: 1,
      automaticNoticesLeft: 5,
    });
  });
});

describe("sections on different days", () => {
  test("are each reminded and thanked by their own, and the event lasts until the last", async () => {
    const { man, woman, ...wedding } = await invited();
    for (const guest of [man, woman]) await accept(guest);
    await wedding.call(planFollowUps, { reminderDaysBefore: 1, thanks: true });
    async function dueAt(time, kind) {
      setTime(time);
      await app.runJob(timedMessagesJob);
      const due = guestIdsOf(await wedding.queued(kind));
      await wedding.settle(kind);
      return due;
    }
    expect(await dueAt("03-30T11:00", "reminder")).toEqual([man.id]);
    expect(await dueAt("04-01T11:00", "thanks")).toEqual([man.id]);
    expect(await wedding.call(getEvent)).toMatchObject({
      phase: "running",
      endsAt: wedding.women.endsAt,
    });
    expect(await dueAt("04-02T11:00", "reminder")).toEqual([woman.id]);
    expect(await dueAt("04-04T11:00", "thanks")).toEqual([woman.id]);
  });

  test("one that is over takes no answer, invitation, new date or cancellation", async () => {
    const { man, woman, men, ...wedding } = await invited();
    await listGuest(app, wedding.host, wedding.event, { sectionId: men.id });
    setTime("04-02T11:00");
    const answer = { token: man.token, attending: false };
    expect(await app.client().refusal(answerInvite, answer)).toBe("409 event_finished");
    expect(await accept(woman)).toMatchObject({ rsvp: "accepted" });
    expect(await wedding.send()).toBe(0);
    const redate = { sectionId: men.id, date: "2031-05-01" };
    expect(await wedding.refusal(updateSection, redate)).toBe("409 event_was_held");
    await wedding.call(cancelEvent);
    expect(guestIdsOf(await wedding.messages("cancellation"))).toEqual([woman.id]);
  });
});

describe("a door", () => {
  test("of one section sends another's guest to theirs, with or without signal", async () => {
    const { host, event, man, woman, men, women } = await twoNights({ details: { qrEntry: true } });
    const door = await openDoor(app, host, event, { name: "باب الرجال", sectionId: men.id });
    const before = await door.api.call(syncDoor, { records: [], digests: [] });
    await openDoor(app, host, event, { name: "باب النساء", sectionId: women.id });
    const directions = { section: "النساء", doors: ["باب النساء"], over: false };
    expect(await door.scan(woman.pass)).toMatchObject({
      reason: "wrong_door",
      guest: null,
      directions,
    });

    const list = new OfflineList();
    list.replace(before.parts);
    list.replace((await door.api.call(syncDoor, { records: [], digests: list.digests })).parts);
    expect(list.guests).toMatchObject([{ id: man.id }]);
    expect(list.holderOf(woman.pass)).toMatchObject({ directions });
  });

  test("for all keeps each night apart, and so does clearing a rehearsal", async () => {
    const { host, event, man, woman, call } = await twoNights({ details: { qrEntry: true } });
    const door = await openDoor(app, host, event);
    setTime("03-31T21:00");
    for (const { pass } of [man, woman]) await door.scan(pass, { seats: 1 });
    expect(await call(clearRehearsal)).toEqual({ cleared: 1 });
    setTime("04-03T21:00");
    expect(await door.scan(man.pass)).toMatchObject({ seats: 0, directions: { over: true } });
    expect(await door.scan(woman.pass)).toMatchObject({ result: "admitted", seats: 2 });
  });
});

describe("a section", () => {
  test("is deleted only once it has no guests and no door", async () => {
    const { host, event, woman, women, ...wedding } = await twoNights({
      details: { qrEntry: true },
    });
    const hers = { sectionId: women.id };
    const door = await openDoor(app, host, event, hers);
    expect(await wedding.refusal(deleteSection, hers)).toBe("409 section_has_guests");
    await wedding.call(updateGuest, { guestId: woman.id, sectionId: null });
    expect(await wedding.refusal(deleteSection, hers)).toBe("409 section_has_doors");
    await wedding.call(revokeScanner, { scannerId: door.id });
    await wedding.call(deleteSection, hers);
    expect(await wedding.call(getEvent)).toMatchObject({ endsAt: event.endsAt });
  });

  test("has a name of its own, a date to come, and only its event's guests", async () => {
    const { women, man, ...wedding } = await twoNights();
    expect(await wedding.refusal(createSection, { name: "النساء " })).toBe("422 duplicate_section");
    expect(await wedding.refusal(createSection, { name: "الغداء", date: "2031-02-01" })).toBe(
      "422 date_in_past",
    );
    const other = { eventId: (await planEvent(app, wedding.host)).id };
    const guest = { name: "سارة", phone: newPhone(), sectionId: women.id };
    expect(await wedding.refusal(addGuest, { ...other, ...guest })).toBe("404 not_found");

    const namesake = await wedding.call(createSection, { ...other, name: "النساء" });
    const move = { guestId: man.id, sectionId: namesake.id };
    expect(await wedding.refusal(updateGuest, move)).toBe("404 not_found");
    await wedding.call(copyGuests, { toEventId: other.eventId });
    const { items } = await wedding.call(listGuests, other);
    expect(items.map(({ sectionId }) => sectionId)).toEqual([null, namesake.id]);
  });

  test("of a hall's client keeps the hall's terms, and is counted for catering", async () => {
    const hall = await signUp(app, { role: "hall" });
    const wedding = await twoNights({ account: { hallId: hall.id, qrAllowed: false }, women: {} });
    const edit = (details) =>
      wedding.refusal(updateSection, { sectionId: wedding.women.id, ...details });
    expect(await edit({ venue: "قصر الثريا" })).toBe("422 venue_locked");
    expect(await edit({ qrEntry: true })).toBe("403 qr_not_allowed");
    await accept(wedding.woman);
    expect((await hall.api.call(listHallEvents, {})).items[0].sections).toMatchObject([
      { name: "الرجال", acceptedSeats: 0 },
      { name: "النساء", acceptedSeats: 2, startsAt: wedding.women.startsAt },
    ]);
  });
});

describe("a list", () => {
  const upload = (wedding, lines) =>
    wedding.host.api.call(
      startImport,
      { eventId: wedding.event.id },
      { bytes: Array.isArray(lines) ? lines.join("\n") : lines },
    );
  const sectionsIn = ({ guests }) => guests.map(({ sectionId }) => sectionId);

  test("gives each guest's section by a heading, a sheet or a column, and asks about the rest", async () => {
    const { men, women, ...wedding } = await twoNights();
    const headed = ["قسم الرجال:", `سعد العلي ${newPhone()}`, "الحريم:", `هند العلي ${newPhone()}`];
    expect(sectionsIn(await upload(wedding, headed))).toEqual([men.id, women.id]);

    const sheet = (guest) => [
      ["الاسم", "الجوال", "المجموعة"],
      [guest, newPhone(), "الجيران"],
    ];
    const book = workbook({ Ladies: sheet("هند العلي"), رجال: sheet("سعد العلي") });
    expect(sectionsIn(await upload(wedding, book))).toEqual([women.id, men.id]);

    const preview = await upload(wedding, [
      "الاسم,الجوال,المجموعة,القسم",
      `هند العلي,${newPhone()},الجيران,نساء`,
      `سعد العلي,${newPhone()},الجيران,الشباب`,
    ]);
    expect(preview.guests).toMatchObject([
      { sectionId: women.id, group: "الجيران" },
      { sectionId: null, warnings: [{ code: "unknown_section" }] },
    ]);
    await wedding.call(reviseImport, { importId: preview.id, sectionId: men.id });
    await wedding.call(finishImport, { importId: preview.id });
    expect(await wedding.call(getFigures, { sectionId: men.id })).toMatchObject({
      guests: 2,
      seats: 3,
    });
  });

  test("moves only those who have no invitation, and its export names each section", async () => {
    const { man, woman, men, women, ...wedding } = await twoNights();
    await wedding.send({ sectionId: men.id });
    const swapped = [
      "الاسم,الجوال,القسم",
      `سعد العلي,${man.phone},النساء`,
      `هند العلي,${woman.phone},الرجال`,
    ];
    await wedding.call(finishImport, {
      importId: (await upload(wedding, swapped)).id,
      duplicates: "update",
    });
    const { headings, pieces } = await exportGuests(app.ctx, wedding.host.id, wedding.event.id, {});
    const rows = [headings, ...(await Array.fromAsync(pieces)).flat()];
    const column = rows[0].indexOf("القسم");
    expect(column).toBeGreaterThan(rows[0].indexOf("رابط الدعوة"));
    expect(rows.map((row) => row[column])).toEqual(["القسم", "الرجال", "الرجال"]);
  });
});
