import { readFileSync } from "node:fs";
import { eq, sql } from "drizzle-orm";
import { beforeEach, describe, expect, test } from "vitest";
import { findInvitations } from "#server/wedding/replies/find-invitations";
import { DAY, HOUR, later } from "#shared/basics/dates";
import { createHall } from "#shared/routes/admin/halls";
import { listHandMessages } from "#shared/routes/campaigns/by-hand";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { reviewEdit } from "#shared/routes/campaigns/edit-review";
import { cancelEvent, getEvent, updateEvent } from "#shared/routes/events";
import { answerInvite } from "#shared/routes/invitation/page";
import { events } from "#shared/schema/events";
import { halls } from "#shared/schema/halls";
import { TEST_START, useApp } from "../../support/app.ts";
import { guestIdsOf, idsOf, planWedding } from "../../support/campaigns.ts";
import { signUp } from "../../support/people.ts";

// Every wedding here is on 31 March 2031 at 20:30 in Riyadh.
const app = useApp();
beforeEach(() => app.clock.set(TEST_START));

async function invited(list = [{}], options = {}) {
  const wedding = await planWedding(app, list, options);
  await wedding.send();
  await wedding.settle("invitation");
  return wedding;
}
const pageOf = async ({ token }) => (await fetch(`${app.url}/i/${token}`)).text();

describe("a change notice", () => {
  test("is not sent for spelling, punctuation or a cleared time, but the queue is rewritten", async () => {
    const wedding = await planWedding(app, [{}, {}], { details: { venue: "قاعة ليلتي" } });
    await wedding.send();
    await wedding.settle("invitation", "sent", wedding.guests[0]);
    for (const venue of ["قاعة ليلتى", "قاعه  ليلتي", "قاعةليلتي."]) {
      await wedding.call(updateEvent, { venue });
    }
    expect((await wedding.queued("invitation"))[0].text).toContain("قاعةليلتي.");
    await wedding.call(updateEvent, { time: null });
    expect(await pageOf(wedding.guests[0])).not.toContain("تأجّل");
    await wedding.call(updateEvent, { time: "20:30" });
    expect(await wedding.messages("change")).toEqual([]);
  });

  test("is shown beforehand with its count, and names what changed", async () => {
    const wedding = await invited([{}, { language: "en" }]);
    const edit = { time: "21:15", venue: "قصر الثريا" };
    const review = await wedding.call(reviewEdit, edit);
    expect(review).toMatchObject({ recipients: 2, byHand: 0, automaticNoticesLeft: 5 });
    expect(await wedding.call(getEvent)).toMatchObject({ time: "20:30" });
    expect(await wedding.messages("change")).toEqual([]);

    await wedding.call(updateEvent, edit);
    const [arabic, english] = await wedding.queued("change");
    expect(arabic.text).toBe(review.preview.versions[0].text);
    expect(arabic.text).toContain("الذي تغيّر: *الوقت والمكان*");
    expect(english.text).toContain("What changed: *Time and Venue*");
  });

  test("of a new date with no time yet gives the date, and is no postponement", async () => {
    const wedding = await invited();
    await wedding.call(updateEvent, { date: "2031-06-01", time: null });
    const [{ text }] = await wedding.queued("change");
    expect(text).toContain("1 يونيو 2031");
    expect(text).not.toContain("تأجيل");
  });

  test("is skipped with notify off, while one that waits is kept true", async () => {
    const wedding = await invited();
    await wedding.call(updateEvent, { venue: "قصر الثريا", notify: false });
    await wedding.call(updateEvent, { title: "زواج فهد" });
    expect(await wedding.messages("change")).toEqual([]);

    await wedding.call(updateEvent, { time: "21:15" });
    await wedding.call(updateEvent, { time: "21:45", notify: false });
    expect(await wedding.queued("change")).toMatchObject([
      { text: expect.stringContaining("9:45"), fields: { venue: "قصر الثريا" } },
    ]);
    await wedding.call(updateEvent, { time: "20:30", venue: "قاعة اللؤلؤة", notify: false });
    expect(await wedding.queued("change")).toEqual([]);
  });

  test("does not follow a hall's new name until the host takes it", async () => {
    const hall = await signUp(app, { role: "hall" });
    const wedding = await invited([{}], { account: { hallId: hall.id } });
    await app.db.update(halls).set({ venue: "قصر المرجان" }).where(eq(halls.id, hall.id));
    const edited = await wedding.call(updateEvent, { title: "زواج فهد" });
    expect([edited.venue, await wedding.messages("change")]).toEqual(["قاعة اللؤلؤة", []]);
    await wedding.call(updateEvent, { venue: "قصر المرجان" });
    expect(await wedding.queued("change")).toHaveLength(1);
  });

  test("goes by hand from the sixth on, and a cancellation still goes by itself", async () => {
    const wedding = await invited();
    await wedding.call(updateEvent, { venue: "لم يخرج خبرها" });
    for (const number of [1, 2, 3, 4, 5]) {
      await wedding.call(updateEvent, { venue: `قاعة ${number}` });
      expect(await wedding.queued("change")).toMatchObject([{ byHand: false }]);
      await wedding.settle("change");
    }
    const sixth = { venue: "قاعة 6" };
    expect(await wedding.call(reviewEdit, sixth)).toMatchObject({
      byHand: 1,
      automaticNoticesLeft: 0,
    });
    await wedding.call(updateEvent, sixth);
    expect((await wedding.call(listHandMessages)).items).toMatchObject([{ kind: "change" }]);
    await wedding.call(cancelEvent);
    expect(await wedding.queued("cancellation")).toMatchObject([{ byHand: false }]);
  });
});

test.each([
  "قاعة اللؤلؤة\nhttps://maps.app.goo.gl/abc",
  "قاعة اللؤلؤة: https://maps.app.goo.gl/abc شمال الرياض",
  "maps.app.goo.gl/abc",
  "Pearl Hall maps.app.goo.gl/abc",
])("finds the map link in %j", (mapUrl) => {
  expect(updateEvent.input.parse({ mapUrl })).toEqual({ mapUrl: "https://maps.app.goo.gl/abc" });
});

describe("a mistyped year", () => {
  test.each(["2207", "9999", "0027"])("is refused wherever a date is taken: %s", async (year) => {
    const wedding = await planWedding(app);
    const [day, moment] = [`${year}-12-31`, `${year}-12-31T23:59:00-05:00`];
    expect([
      await wedding.refusal(updateEvent, { date: day }),
      await wedding.refusal(updateEvent, { rsvpDeadline: moment }),
      await wedding.refusal(sendInvitations, { sendAt: moment }),
    ]).toEqual(Array(3).fill("422 invalid_input"));
    const hall = createHall.input.safeParse({ ...createHall.example, subscriptionEndsOn: day });
    expect(hall.error.issues).toMatchObject([{ message: expect.stringContaining("راجع السنة") }]);
  });

  test("that is already stored opens, and can be corrected", async () => {
    const wedding = await invited();
    const startsAt = new Date("2207-03-31T17:30:00Z");
    const rsvpDeadline = sql`'0027-03-01 00:00+00'`;
    await app.db
      .update(events)
      .set({ date: "2207-03-31", startsAt, endsAt: later(startsAt, HOUR), rsvpDeadline })
      .where(eq(events.id, wedding.event.id));
    const steps = readFileSync("migrations/0003_announced_edits.sql", "utf8").split(
      "--> statement-breakpoint",
    );
    for (const step of steps.filter((each) => each.includes("1000-01-01"))) {
      await app.db.execute(sql.raw(step));
    }
    expect(await wedding.call(updateEvent, { note: "أهلًا" })).toMatchObject({
      date: "2207-03-31",
      rsvpDeadline: null,
    });
    expect(await wedding.call(updateEvent, { date: "2031-03-31" })).toMatchObject({
      startsAt: wedding.event.startsAt,
    });
  });
});

test("a finished event takes a new date only if nobody was invited to it", async () => {
  const [held, mistyped] = [await invited(), await planWedding(app)];
  app.clock.set(later(new Date(held.event.endsAt), HOUR));
  const date = "2031-09-09";
  expect(await mistyped.call(updateEvent, { date })).toMatchObject({ phase: "upcoming" });
  expect(await held.refusal(updateEvent, { date })).toBe("409 event_was_held");
  expect(await held.refusal(updateEvent, { date: null })).toBe("409 event_was_held");
  expect(await held.call(updateEvent, { durationHours: 168 })).toMatchObject({ phase: "running" });
  expect(await held.refusal(updateEvent, { date })).toBe("409 event_was_held");
});

describe("an answer deadline that has passed", () => {
  const details = { rsvpDeadline: later(TEST_START, DAY).toISOString() };
  const answer = async ({ token }) =>
    (await app.client().attempt(answerInvite, { token, attending: true })).status;

  test("does not bind a guest whose invitation left after it", async () => {
    const wedding = await planWedding(app, [{}, {}], { details });
    const [early, late] = wedding.guests;
    await wedding.send();
    await wedding.settle("invitation", "sent", early);
    app.clock.advance(2 * DAY);
    await wedding.settle("invitation", "sent", late);
    expect(await wedding.call(getEvent)).toMatchObject({ answersClosed: true });
    expect(await pageOf(late)).toContain('name="attending"');
    expect([await answer(early), await answer(late)]).toEqual([409, 200]);
    const number = { id: wedding.host.id, hostId: wedding.host.id };
    expect(await findInvitations(app.ctx, number, late.phone)).toMatchObject([
      { event: { rsvpDeadline: null } },
    ]);

    app.clock.advance(HOUR);
    await wedding.call(updateEvent, { rsvpDeadline: TEST_START.toISOString() });
    expect(await answer(late)).toBe(409);
  });

  test("is lifted by a new date", async () => {
    const wedding = await invited([{}], { details });
    app.clock.advance(2 * DAY);
    const edit = { ...details, date: "2031-06-01" };
    expect(await wedding.call(reviewEdit, edit)).toMatchObject({ liftsDeadline: true });
    expect(await wedding.call(updateEvent, edit)).toMatchObject({ rsvpDeadline: null });
    expect(guestIdsOf(await wedding.queued("change"))).toEqual(idsOf(...wedding.guests));
    expect(await answer(wedding.guests[0])).toBe(200);
  });
});
