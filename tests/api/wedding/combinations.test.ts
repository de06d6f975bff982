import { and, eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { publishEvent } from "#server/messaging/manager/publish-event";
import { markQueuedUnknown } from "#server/messaging/outbox/messages/mark-queued-unknown";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { optIn, optOut } from "#server/messaging/outbox/messages/opt-outs";
import { creditDeclines } from "#server/wedding/chairs/credit-declines";
import { answerWaiting } from "#server/wedding/open-link/answer-waiting";
import { messageStands } from "#server/wedding/resends/message-stands";
import { DAY, HOUR, later, MINUTE, wallTime } from "#shared/basics/dates";
import { setReplacementShare } from "#shared/routes/admin/replacement-credit";
import * as byHand from "#shared/routes/campaigns/by-hand";
import { resendRestored, reviewRestored } from "#shared/routes/campaigns/restored";
import { updateEvent } from "#shared/routes/events";
import { answerForGuest, listGuests } from "#shared/routes/guests/guests";
import { listLinkRequests, setOpenLink } from "#shared/routes/open-link";
import { createSection, updateSection } from "#shared/routes/sections";
import { outbox } from "#shared/schema/outbox";
import { inboxReplies } from "#shared/schema/replies";
import { useApp } from "../../support/app.ts";
import { planWedding } from "../../support/campaigns.ts";
import { chatSettled } from "../../support/chats.ts";
import { joinEvent } from "../../support/cohosts.ts";
import { linkNumber, received } from "../../support/numbers.ts";
import { guestRow, listGuest, newPhone, signUp } from "../../support/people.ts";

// Where two features meet, and neither one's tests would look.

const app = useApp();

const inDays = (days) => later(app.clock.now(), days * DAY);
const dayIn = (days) => wallTime(inDays(days), "Asia/Riyadh").date;
const fail = ({ id }) => moveMessages(app.ctx, eq(outbox.id, id), { status: "failed" });

function hear(number, phone, text, more = {}) {
  const message = { id: crypto.randomUUID(), phone, text, fromOwner: false, at: app.clock.now() };
  return publishEvent(app.ctx, number, { type: "message", message: { ...message, ...more } });
}

/** A wedding with Nora on its list. `addSara` puts her sister on the same phone. */
async function withNora() {
  const phone = newPhone();
  const wedding = await planWedding(app, [{ name: "نورة", phone }]);
  const add = (details) => listGuest(app, wedding.host, wedding.event, details);
  return {
    ...wedding,
    phone,
    nora: wedding.guests[0],
    add,
    addSara: (more) => add({ name: "سارة", phone, sharesPhone: true, ...more }),
    addSection: (details) => wedding.call(createSection, { name: "النساء", ...details }),
    handList: async () => (await wedding.call(byHand.listHandMessages)).items,
  };
}

/** Turns the family link on, and gives the call with which a guest sends its code. */
async function openLink({ host, call }) {
  const number = await linkNumber(app, host);
  const { text } = await call(setOpenLink, { enabled: true });
  return ({ phone }) => hear(number, phone, text);
}

describe("a free invitation", () => {
  test("that repeats one which then fails takes over its charge and its allowance", async () => {
    const wedding = await withNora();
    const cohost = await joinEvent(app, wedding);
    const guest = await cohost.list();
    const asks = await openLink(wedding);
    await cohost.send({ sendAt: inDays(1).toISOString() });
    await wedding.settle("invitation", "unknown");
    await asks(guest);
    await chatSettled(app, guest.phone);
    const [original, repeat] = await wedding.messages("invitation");

    await fail(original);
    expect(await wedding.remaining()).toBe(99);
    expect(
      await app.db.$count(
        outbox,
        and(eq(outbox.id, repeat.id), eq(outbox.allowanceOf, cohost.cohostId)),
      ),
    ).toBe(1);
  });

  test("to a sister is charged when the first fails, and refunded when it fails too", async () => {
    const wedding = await withNora();
    await wedding.send();
    await wedding.settle("invitation");
    await wedding.addSara();
    await wedding.send();
    const [paid, free] = await wedding.messages("invitation");
    await fail(paid);
    expect(await wedding.remaining()).toBe(99);
    await fail(free);
    expect(await wedding.remaining()).toBe(100);
  });

  test("is not given on a phone whose charge a decline has returned", async () => {
    const admin = await signUp(app, { role: "admin" });
    const wedding = await withNora();
    await wedding.add();
    await wedding.send();
    await wedding.settle("invitation");
    await wedding.call(answerForGuest, { guestId: wedding.nora.id, attending: false });
    await admin.api.call(setReplacementShare, { percent: 50 });
    await creditDeclines(app.ctx, wedding.event.id);
    await admin.api.call(setReplacementShare, { percent: 0 });
    expect(await wedding.remaining()).toBe(99);

    await wedding.addSara();
    await wedding.send();
    expect(await wedding.remaining()).toBe(98);
  });
});

describe("the family link", () => {
  test("takes over a sister's waiting invitation, which would otherwise follow it", async () => {
    const wedding = await withNora();
    await wedding.send();
    await wedding.settle("invitation");
    const sara = await wedding.addSara();
    await wedding.send({ byHand: true });
    await (await openLink(wedding))(sara);

    expect(await wedding.handList()).toEqual([]);
    await chatSettled(app, sara.phone);
    expect(await received(app, sara.phone)).toEqual([expect.stringContaining("سارة")]);
  });

  test("gives each sister her own invitation back when its repeat fails", async () => {
    const wedding = await withNora();
    await wedding.send();
    await wedding.settle("invitation");
    const sara = await wedding.addSara();
    await wedding.send();
    await wedding.settle("invitation");
    const asks = await openLink(wedding);
    await asks(sara);
    await chatSettled(app, sara.phone);
    const [first, second, repeat] = await wedding.messages("invitation");
    await app.db.update(outbox).set({ status: "sent" }).where(eq(outbox.id, repeat.id));

    await fail(repeat);
    expect(await guestRow(app, wedding.nora)).toMatchObject({ invitationId: first.id });
    expect(await guestRow(app, sara)).toMatchObject({ invitationId: second.id, delivery: "sent" });
  });

  test("answers a ready section, although others wait for a date", async () => {
    const wedding = await withNora();
    const section = await wedding.addSection({ date: dayIn(20), time: "20:00" });
    const early = await wedding.add();
    const ready = await wedding.add({ sectionId: section.id });
    await wedding.addSara({ phone: ready.phone });
    const asks = await openLink(wedding);
    await wedding.call(updateEvent, { date: null, time: null });
    await optOut(app.ctx, wedding.host.id, ready.phone);
    await asks(early);
    app.clock.advance(1000);
    await asks(ready);
    await optIn(app.ctx, wedding.host.id, ready.phone);

    await app.runJob(answerWaiting);
    expect(await wedding.call(listLinkRequests)).toMatchObject({
      items: [{ phone: early.phone, obstacle: "incomplete" }],
    });
    expect(await wedding.messages("invitation")).toMatchObject([{ held: false }]);
    await chatSettled(app, ready.phone);
    expect(await received(app, ready.phone)).toEqual([expect.not.stringContaining("سارة")]);
  });

  test("says that a guest has asked their co-host to stop", async () => {
    const wedding = await withNora();
    const cohost = await joinEvent(app, wedding);
    const guest = await cohost.list();
    await optOut(app.ctx, cohost.id, guest.phone);
    await (await openLink(wedding))(guest);
    expect((await wedding.call(listLinkRequests)).items).toMatchObject([{ obstacle: "opted_out" }]);
  });
});

describe("the by-hand list", () => {
  test("has no undo once either sister has answered", async () => {
    const wedding = await withNora();
    const sara = await wedding.addSara();
    await wedding.send({ byHand: true });
    const [{ id: messageId }] = await wedding.handList();
    await wedding.call(byHand.settleHandMessage, { messageId, outcome: "sent" });
    app.clock.advance(1000);
    await wedding.call(answerForGuest, { guestId: sara.id, attending: true });
    expect((await wedding.call(byHand.listHandMessages)).lastSent).toBeNull();
  });

  test("adds no sister to a message whose chat has been opened", async () => {
    const wedding = await withNora();
    await wedding.send({ byHand: true });
    const [{ id: messageId }] = await wedding.handList();
    await wedding.call(byHand.openHandMessage, { messageId });
    await wedding.addSara();
    await wedding.send({ byHand: true });
    await wedding.call(byHand.settleHandMessage, { messageId, outcome: "sent" });
    expect(await wedding.handList()).toMatchObject([{ name: "سارة" }]);
    expect(await wedding.remaining()).toBe(99);
  });

  test("takes the message that a newly chosen sister joins", async () => {
    const wedding = await withNora();
    await wedding.send();
    const sara = await wedding.addSara();
    expect(await wedding.call(byHand.moveGuests, { to: "hand", guestIds: [sara.id] })).toEqual({
      moved: 1,
    });
    expect(await wedding.handList()).toMatchObject([{ text: expect.stringContaining("سارة") }]);
  });

  test("gives a guest back to a plan that ends before their own section begins", async () => {
    const wedding = await withNora();
    const startsAt = later(app.clock.now(), HOUR);
    const section = await wedding.addSection(wallTime(startsAt, "Asia/Riyadh"));
    const guest = await wedding.add({ sectionId: section.id });
    await wedding.send({ byHand: true, guestIds: [guest.id] });
    await linkNumber(app, wedding.host);
    await wedding.call(byHand.moveGuests, { to: "plan" });
    const [{ reachBy }] = await wedding.messages("invitation");
    expect(+reachBy).toBeLessThanOrEqual(+startsAt);
  });
});

describe("a shared message", () => {
  test("counts once after a restore, and goes again while anyone on it has not answered", async () => {
    const wedding = await withNora();
    await wedding.addSara();
    await wedding.send();
    await markQueuedUnknown(app.ctx, later(app.clock.now(), -MINUTE));
    expect(await wedding.call(reviewRestored)).toMatchObject({ invitations: 1 });
    await wedding.call(answerForGuest, { guestId: wedding.nora.id, attending: false });
    expect(await wedding.call(resendRestored)).toEqual({ queued: 1 });
    expect(await wedding.remaining()).toBe(99);
  });

  test("is not sent again to a phone that could not read it, once either hall has changed", async () => {
    const wedding = await withNora();
    const section = await wedding.addSection({ venue: "قاعة الياسمين" });
    await wedding.addSara({ sectionId: section.id });
    await wedding.send();
    await wedding.settle("invitation");
    const [{ id }] = await wedding.messages("invitation");
    expect(await messageStands(app.ctx, id)).toBe(true);
    await wedding.call(updateSection, { sectionId: section.id, venue: "قاعة النخيل" });
    expect(await messageStands(app.ctx, id)).toBe(false);
  });
});

describe("an edited reply on a shared phone", () => {
  async function chatOfSisters() {
    const wedding = await withNora();
    const { phone, host, event } = wedding;
    await wedding.addSara();
    const number = await linkNumber(app, host);
    await wedding.send();
    await chatSettled(app, phone);
    return {
      async says(text, more) {
        await hear(number, phone, text, more);
        await chatSettled(app, phone);
      },
      answers: async () => (await wedding.call(listGuests)).items.map(({ rsvp }) => rsvp),
      forHost: () => app.db.$count(inboxReplies, eq(inboxReplies.eventId, event.id)),
    };
  }

  test("changes the answers that it names, but never one given since", async () => {
    const { says, answers, forHost } = await chatOfSisters();
    await says("نورة تحضر وسارة تعتذر", { id: "first" });
    await says("نورة تعتذر وسارة تحضر", { editOf: "first" });
    expect(await answers()).toEqual(["declined", "accepted"]);

    await says("سارة تعتذر");
    await says("نورة تعتذر، وسارة تحضر", { editOf: "first" });
    expect(await answers()).toEqual(["declined", "declined"]);
    expect(await forHost()).toBe(0);
    await says("نورة تحضر وسارة تحضر", { editOf: "first" });
    expect(await answers()).toEqual(["declined", "declined"]);
    expect(await forHost()).toBe(1);
  });

  test("goes to the host when it names the other sister instead", async () => {
    const { says, answers, forHost } = await chatOfSisters();
    await says("نورة تعتذر", { id: "named" });
    await says("سارة تعتذر", { editOf: "named" });
    expect(await answers()).toEqual(["declined", "pending"]);
    expect(await forHost()).toBe(1);
  });
});
