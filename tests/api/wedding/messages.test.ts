import { eq } from "drizzle-orm";
import { beforeEach, describe, expect, test } from "vitest";
import { optOut } from "#server/messaging/outbox/messages/opt-outs";
import { timedMessagesJob } from "#server/wedding/campaigns/follow-ups/timed-messages";
import { DAY, HOUR, later, MINUTE } from "#shared/basics/dates";
import { listHandMessages, settleHandMessage } from "#shared/routes/campaigns/by-hand";
import { cancelCampaign, retryFailed, reviewSend } from "#shared/routes/campaigns/campaigns";
import * as routes from "#shared/routes/campaigns/follow-ups";
import { previewInvitation, sendTest, setWording } from "#shared/routes/campaigns/message";
import { cancelEvent, updateEvent } from "#shared/routes/events";
import { answerInvite } from "#shared/routes/invitation/page";
import { accounts } from "#shared/schema/accounts";
import { guests } from "#shared/schema/guests";
import { numbers } from "#shared/schema/numbers";
import { TEST_START, useApp } from "../../support/app.ts";
import { guestIdsOf, idsOf, planWedding } from "../../support/campaigns.ts";
import { linkNumber, received } from "../../support/numbers.ts";
import { allSent, queue } from "../../support/outbox.ts";
import { newPhone } from "../../support/people.ts";

// Every wedding here is on 31 March 2031 at 20:30 in Riyadh.
const app = useApp();
beforeEach(() => app.clock.set(TEST_START));

const answer = ({ token }, attending) => app.client().call(answerInvite, { token, attending });

async function runAt(riyadhTime) {
  app.clock.set(`2031-${riyadhTime}:00+03:00`);
  await app.runJob(timedMessagesJob);
}

async function invited(list) {
  const wedding = await planWedding(app, list);
  await wedding.send();
  await wedding.settle("invitation");
  return wedding;
}

describe("the wording", () => {
  test("refuses an unknown placeholder, and rewrites the queue to just what the preview shows", async () => {
    const wedding = await planWedding(app);
    await wedding.send();
    for (const customText of ["أهلًا {guest}", " "]) {
      expect(await wedding.refusal(setWording, { style: "custom", customText })).toMatch(/^422/);
    }
    await wedding.call(setWording, { style: "custom", customText: "حيّاكم {name}", footer: false });
    const [{ text }] = await wedding.queued("invitation");
    expect(text).toMatch(/^حيّاكم نورة السالم.*\*أبو فهد\*$/s);
    expect(await wedding.call(previewInvitation)).toMatchObject({ versions: [{ text }] });
  });

  test("gives way to the template when the official number will send", async () => {
    const wedding = await planWedding(app);
    const { id } = await linkNumber(app, wedding.host);
    // A worker that dialled it only after the change would stop it, for want of credentials.
    await allSent(app, await queue(app, wedding.host, 1, { kind: "test" }));
    await app.db.update(numbers).set({ channel: "cloud" }).where(eq(numbers.id, id));
    const { preview } = await wedding.call(reviewSend);
    expect(preview.versions).toMatchObject([
      { template: true, text: expect.stringContaining("نورة"), buttons: { length: 2 } },
    ]);
    const byHand = await wedding.call(reviewSend, { byHand: true });
    expect(byHand.preview.versions).toMatchObject([{ template: false }]);
  });

  test("can be tested free, on the host's own phones, ten times a day", async () => {
    const wedding = await planWedding(app, [{}], { account: { messageQuota: 0 } });
    expect(await wedding.refusal(sendTest)).toBe("409 no_number");
    const { phone } = await linkNumber(app, wedding.host);
    expect(await wedding.refusal(sendTest, { phone: newPhone() })).toBe("422 not_own_phone");
    await Promise.all([1, 2].map(() => wedding.call(sendTest, { phone })));
    expect(await wedding.messages("test")).toHaveLength(1);
    await expect.poll(() => received(app, phone)).toEqual([expect.stringContaining("/i/sample")]);

    for (let more = 0; more < 9; more++) {
      app.clock.advance(MINUTE);
      await wedding.call(sendTest);
    }
    app.clock.advance(MINUTE);
    expect(await wedding.refusal(sendTest)).toBe("429 test_limit");
    app.clock.advance(DAY);
    await wedding.call(sendTest);
  });
});

describe("the reminder", () => {
  test("goes once to all who may have the invitation and have not declined", async () => {
    const wedding = await planWedding(app, [{}, {}, {}, {}, {}, {}, {}]);
    const [silent, coming, unsure, declined, failed, stopped] = wedding.guests;
    await wedding.send({ guestIds: idsOf(...wedding.guests.slice(0, -1)) });
    await wedding.settle("invitation", "unknown", unsure);
    await wedding.settle("invitation", "failed", failed);
    await wedding.settle("invitation");
    await answer(coming, true);
    await answer(declined, false);
    await optOut(app.ctx, wedding.host.id, stopped.phone);
    await wedding.call(routes.planFollowUps, {
      reminderDaysBefore: 3,
      reminderText: "قربت {name}",
    });

    await runAt("03-28T09:00");
    expect(await wedding.messages("reminder")).toEqual([]);
    await Promise.all([runAt("03-28T10:00"), runAt("03-28T10:00")]);
    await wedding.settle("reminder");
    await runAt("03-29T10:00");
    const reminders = await wedding.messages("reminder");
    expect(guestIdsOf(reminders)).toEqual(idsOf(silent, coming, unsure));
    expect(reminders[0].text).toMatch(/^قربت نورة السالم.*31 مارس 2031/s);
    expect(await wedding.remaining()).toBe(95);
  });

  test("catches up after downtime, but not once the event has begun", async () => {
    const wedding = await invited();
    await runAt("03-31T21:00");
    expect(await wedding.messages("reminder")).toEqual([]);
    await runAt("03-31T15:00");
    const expiresAt = new Date(wedding.event.startsAt);
    expect(await wedding.queued("reminder")).toMatchObject([{ expiresAt }]);
  });

  test("is withdrawn when the guest declines or the host switches it off", async () => {
    const wedding = await invited([{}, {}]);
    await runAt("03-30T10:00");
    await answer(wedding.guests[0], false);
    expect(guestIdsOf(await wedding.queued("reminder"))).toEqual(idsOf(wedding.guests[1]));
    await wedding.call(routes.planFollowUps, { reminderDaysBefore: null });
    await runAt("03-30T11:00");
    expect(await wedding.queued("reminder")).toEqual([]);
  });

  test("does not come back after the host cancels it, nor go for a suspended host", async () => {
    const [wedding, suspended] = [await invited(), await invited()];
    await app.db
      .update(accounts)
      .set({ suspension: "admin" })
      .where(eq(accounts.id, suspended.host.id));
    await runAt("03-30T10:00");
    await wedding.call(cancelCampaign, { campaignId: (await wedding.campaigns())[0].id });
    await runAt("03-30T11:00");
    expect(await wedding.queued("reminder")).toEqual([]);
    expect(await suspended.messages("reminder")).toEqual([]);
  });

  test("goes again for a new date, and never for the old one", async () => {
    const wedding = await invited([{}, {}]);
    await runAt("03-30T10:00");
    await wedding.settle("reminder", "sent", wedding.guests[0]);
    await wedding.call(updateEvent, { date: "2031-04-10" });
    await wedding.settle("change");
    await runAt("03-31T10:00");
    expect(await wedding.queued("reminder")).toEqual([]);
    await runAt("04-09T10:00");
    const fresh = { text: expect.stringContaining("10 أبريل 2031") };
    expect(await wedding.queued("reminder")).toMatchObject([fresh, fresh]);
  });

  test("leaves half a day after a late invitation", async () => {
    app.clock.set("2031-03-30T12:00:00+03:00");
    const wedding = await planWedding(app, [{}], { details: { date: "2031-03-31" } });
    await wedding.send();
    await wedding.settle("invitation");
    await runAt("03-30T13:00");
    expect(await wedding.messages("reminder")).toEqual([]);
    await runAt("03-31T09:00");
    expect(await wedding.messages("reminder")).toHaveLength(1);
  });
});

describe("the nudge", () => {
  test("goes once to the silent, by the clock or by the host, and an answer withdraws it", async () => {
    const wedding = await planWedding(app, [{}, {}, {}, {}]);
    const [silent, slow, coming, unsure] = wedding.guests;
    await wedding.send();
    await wedding.settle("invitation", "unknown", unsure);
    await wedding.settle("invitation");
    await answer(coming, true);
    await wedding.call(routes.planFollowUps, { nudgeDaysAfter: 3 });
    await runAt("03-04T11:00");
    expect(await wedding.call(routes.reviewFollowUp, { kind: "nudge" })).toMatchObject({
      recipients: 2,
    });
    await runAt("03-04T13:00");
    expect(await wedding.call(routes.sendNudge)).toEqual({ queued: 0 });
    await answer(slow, true);
    expect(guestIdsOf(await wedding.queued("nudge"))).toEqual(idsOf(silent));
  });

  test("is refused after the deadline for answers", async () => {
    const wedding = await invited();
    await wedding.call(updateEvent, { rsvpDeadline: later(TEST_START, HOUR).toISOString() });
    app.clock.advance(2 * HOUR);
    expect(await wedding.refusal(routes.sendNudge)).toBe("409 rsvp_closed");
  });
});

describe("notices", () => {
  test("a change reaches all who may have the invitation, ahead of the rest", async () => {
    const wedding = await planWedding(app, [{}, {}, {}]);
    const [sent, unsure] = wedding.guests;
    await wedding.send();
    await wedding.settle("invitation", "sent", sent);
    await wedding.settle("invitation", "unknown", unsure);
    await wedding.call(updateEvent, { note: "بلا أطفال", mapUrl: "https://maps.example/a" });
    expect(await wedding.messages("change")).toEqual([]);

    await wedding.call(updateEvent, { time: "21:15" });
    await wedding.call(updateEvent, { time: "21:15" });
    const notices = await wedding.messages("change");
    expect(guestIdsOf(notices)).toEqual(idsOf(sent, unsure));
    expect(notices[0].text).toContain("9:15");
    expect(notices[0].priority).toBeLessThan((await wedding.queued("invitation"))[0].priority);
  });

  test("of two changes in a row, a guest who has not had the first gets only the second", async () => {
    const wedding = await invited([{}, {}]);
    await wedding.call(updateEvent, { time: "21:15" });
    await wedding.settle("change", "sent", wedding.guests[0]);
    await wedding.call(updateEvent, { venue: "قصر الثريا" });
    const both = { fields: { time: expect.stringContaining("9:15"), venue: "قصر الثريا" } };
    expect(await wedding.queued("change")).toMatchObject([both, both]);
  });

  test("a slip that is mended in time reaches only those who heard it", async () => {
    const wedding = await invited([{}, { language: "en" }, {}]);
    await wedding.call(updateEvent, { time: "08:30" });
    await wedding.settle("change", "sent", wedding.guests[2]);
    await wedding.call(updateEvent, { time: "20:30" });
    expect(guestIdsOf(await wedding.queued("change"))).toEqual(idsOf(wedding.guests[2]));
  });

  test("a failed notice cannot be retried once another has replaced it", async () => {
    const wedding = await invited();
    await wedding.call(updateEvent, { time: "21:15" });
    await wedding.settle("change", "failed");
    const [{ campaignId }] = await wedding.messages("change");
    await wedding.call(updateEvent, { time: "22:00" });
    expect(await wedding.refusal(retryFailed, { campaignId })).toBe("409 campaign_stale");
  });

  test("a postponement is told once, stops the reminder, and the new date follows", async () => {
    const wedding = await invited();
    await runAt("03-30T10:00");
    await wedding.call(updateEvent, { date: null });
    await wedding.settle("change");
    await wedding.call(updateEvent, { venue: "قصر الثريا" });
    await runAt("03-31T10:00");
    expect(await wedding.queued("reminder")).toEqual([]);
    await wedding.call(updateEvent, { date: "2031-06-01" });
    expect(await wedding.messages("change")).toMatchObject([
      { text: expect.stringContaining("تأجيل"), expiresAt: null },
      { text: expect.stringContaining("1 يونيو 2031"), fields: { venue: "قصر الثريا" } },
    ]);
  });

  test("a cancellation replaces all that waits, and goes once to the invited", async () => {
    const wedding = await planWedding(app, [{}, {}]);
    await wedding.send();
    await wedding.settle("invitation", "sent", wedding.guests[0]);
    await wedding.call(updateEvent, { time: "21:15" });
    await wedding.call(cancelEvent);
    await wedding.call(cancelEvent);
    await runAt("03-30T10:00");
    expect(await wedding.queued("change")).toEqual([]);
    expect(await wedding.messages("reminder")).toEqual([]);
    await linkNumber(app, wedding.host);
    await expect
      .poll(() => received(app, wedding.guests[0].phone))
      .toEqual([expect.stringContaining("إلغاء")]);
    expect(await wedding.messages("cancellation")).toHaveLength(1);
  });

  test("a guest invited by hand gets reminders and notices by hand, while they are fresh", async () => {
    const wedding = await planWedding(app);
    const kinds = async () => (await wedding.call(listHandMessages)).items.map(({ kind }) => kind);
    await wedding.send({ byHand: true });
    const [{ id: messageId }] = await wedding.queued("invitation");
    await wedding.call(settleHandMessage, { messageId, outcome: "sent" });
    await runAt("03-30T10:00");
    await runAt("03-30T11:00");
    expect(await wedding.messages("notice")).toMatchObject([{ phone: wedding.host.phone }]);
    await wedding.call(updateEvent, { venue: "قصر الثريا" });
    expect(await kinds()).toEqual(["change", "reminder"]);
    app.clock.set("2031-03-31T21:00:00+03:00");
    expect(await kinds()).toEqual(["change"]);
  });
});

describe("thanks", () => {
  test("go after the end to those who came, or who accepted when nobody was counted", async () => {
    const [counted, uncounted] = [await invited([{}, {}]), await invited([{}, {}])];
    for (const wedding of [counted, uncounted]) {
      await wedding.call(routes.planFollowUps, { thanks: true });
      await answer(wedding.guests[0], true);
    }
    await app.db.update(guests).set({ arrivedSeats: 1 }).where(eq(guests.id, counted.guests[1].id));
    for (const tooEarlyOrLate of ["04-01T08:00", "04-03T09:00"]) await runAt(tooEarlyOrLate);
    expect(await counted.messages("thanks")).toEqual([]);
    await runAt("04-01T09:00");
    await runAt("04-01T10:00");
    expect(guestIdsOf(await counted.messages("thanks"))).toEqual(idsOf(counted.guests[1]));
    expect(guestIdsOf(await uncounted.messages("thanks"))).toEqual(idsOf(uncounted.guests[0]));
  });
});

describe("custom messages", () => {
  test("reach only the invited, once each, three an event, and never hold up a notice", async () => {
    const wedding = await planWedding(app, [{ group: "الأهل" }, {}, {}]);
    await wedding.send({ guestIds: idsOf(...wedding.guests.slice(0, 2)) });
    await wedding.settle("invitation");
    const send = async (args) => (await wedding.call(routes.sendCustomMessage, args)).queued;
    expect(await send({ text: "الأولى", group: "الأهل" })).toBe(1);
    expect(await send({ text: "الأولى" })).toBe(1);
    expect(await send({ text: "الأولى" })).toBe(0);
    expect(await send({ text: "لمن أكّد", rsvp: "accepted" })).toBe(0);
    await send({ text: "الثانية" });
    await send({ text: "الثالثة" });
    const fourth = { text: "الرابعة" };
    expect(await wedding.refusal(routes.sendCustomMessage, fourth)).toBe("409 custom_limit");
    expect(await wedding.remaining()).toBe(98);
    await wedding.call(updateEvent, { venue: "قصر الثريا" });
    expect(await wedding.queued("change")).toHaveLength(2);
  });
});
