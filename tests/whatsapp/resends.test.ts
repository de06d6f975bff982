import { eq } from "drizzle-orm";
import { beforeAll, expect, test } from "vitest";
import { takeKeyring } from "#server/messaging/channels/baileys/keys/keyring";
import { sentCopiesOf } from "#server/messaging/channels/baileys/sending/sent-copies";
import { optOut } from "#server/messaging/outbox/messages/opt-outs";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { findInvite } from "#server/wedding/guests/find-invite";
import { queueRequestedPass } from "#server/wedding/passes/queue-pass";
import { DAY, HOUR, later, MINUTE } from "#shared/basics/dates";
import { cancelEvent, updateEvent } from "#shared/routes/events";
import { answerForGuest, deleteGuest, updateGuest } from "#shared/routes/guests/guests";
import { accounts } from "#shared/schema/accounts";
import { sentCopies } from "#shared/schema/baileys";
import { events } from "#shared/schema/events";
import { numbers } from "#shared/schema/numbers";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../support/app.ts";
import { planWedding } from "../support/campaigns.ts";
import { guestRow, newPhone } from "../support/people.ts";

const app = useApp({ env: { ROLE: "web" } });
const copies = {};

beforeAll(async () => {
  const row = { channel: "baileys", status: "stopped", createdAt: app.clock.now() };
  const [number] = await app.db.insert(numbers).values(row).returning();
  await takeKeyring(app.ctx, number.id);
  Object.assign(copies, sentCopiesOf(app.ctx, number.id));
});

/** Keeps a copy as the connection does, and gives a function that says if it would be resent. */
async function keep({ id: outboxId, wireId: id, phone }, secret = false) {
  await copies.keep({ id, phone, outboxId, secret }, Buffer.from(id));
  return async () => (await copies.find({ id, phone }))?.toString() === id;
}

/** A wedding whose one guest has been sent an invitation, a pass and an answer. */
async function invited() {
  const details = { qrEntry: true, mapUrl: "https://maps.app.goo.gl/first" };
  const wedding = await planWedding(app, [{}], { details });
  const { host, event, call } = wedding;
  const [guest] = wedding.guests;
  const leave = async (kind) => {
    await wedding.settle(kind);
    return keep((await wedding.messages(kind)).at(-1));
  };
  const queue = (kind, draft) =>
    queueMessages(app.ctx, host.id, [
      { kind, phone: guest.phone, text: "حيّاكم", eventId: event.id, guestId: guest.id, ...draft },
    ]);
  const ofGuest = (route, args) => call(route, { guestId: guest.id, ...args });

  await wedding.send();
  const invitation = await leave("invitation");
  await ofGuest(answerForGuest, { attending: true });
  await queue("answer");
  const sent = { invitation, pass: await leave("pass"), answer: await leave("answer") };
  const standing = async () => {
    const kinds = [];
    for (const [kind, stands] of Object.entries(sent)) if (await stands()) kinds.push(kind);
    return kinds;
  };
  return { ...wedding, guest, leave, queue, ofGuest, standing };
}

const ALL = ["invitation", "pass", "answer"];
const edit = (details) => (wedding) => wedding.call(updateEvent, details);

test.each([
  ["a new title", edit({ title: "زواج فهد" }), ALL],
  ["a new time", edit({ time: "21:00" }), []],
  ["a new venue", edit({ venue: "قاعة الماسة" }), []],
  ["a postponement", edit({ date: null }), []],
  ["another map", edit({ mapUrl: "https://maps.app.goo.gl/second" }), ["pass"]],
  ["QR entry is switched off", edit({ qrEntry: false }), ["invitation", "answer"]],
  ["the guest is deleted", ({ ofGuest }) => ofGuest(deleteGuest), []],
  ["a new phone", ({ ofGuest }) => ofGuest(updateGuest, { phone: newPhone() }), []],
  ["opting out", ({ host, guest }) => optOut(app.ctx, host.id, guest.phone), []],
  [
    "the guest declines",
    ({ ofGuest }) => ofGuest(answerForGuest, { attending: false }),
    ["invitation", "answer"],
  ],
  [
    "a second pass",
    async ({ guest }) =>
      queueRequestedPass(app.ctx, await findInvite(app.ctx, (await guestRow(app, guest)).token)),
    ["invitation", "answer"],
  ],
  [
    "the host is suspended",
    ({ host }) =>
      app.db.update(accounts).set({ suspension: "admin" }).where(eq(accounts.id, host.id)),
    [],
  ],
])("what is still resent after: %s", async (_name, change, standing) => {
  const wedding = await invited();
  expect(await wedding.standing()).toEqual(ALL);
  await change(wedding);
  expect(await wedding.standing()).toEqual(standing);
});

test("news of a change is resent until the change is undone, and then the invitation is", async () => {
  const { call, leave, standing } = await invited();
  await call(updateEvent, { time: "21:00" });
  const change = await leave("change");
  expect(await change()).toBe(true);
  await call(updateEvent, { time: "20:30" });
  expect(await change()).toBe(false);
  expect(await standing()).toContain("invitation");
});

test("of a cancelled event only the cancellation is resent, and cleanup takes every copy", async () => {
  const before = await app.db.$count(sentCopies);
  const { event, call, leave, standing } = await invited();
  await call(cancelEvent);
  const cancellation = await leave("cancellation");
  expect(await standing()).toEqual([]);
  expect(await cancellation()).toBe(true);
  await app.db.delete(events).where(eq(events.id, event.id));
  expect(await app.db.$count(sentCopies)).toBe(before);
});

test("a code is resent from memory until it expires", async () => {
  const expiresAt = later(app.clock.now(), 5 * MINUTE);
  const [id] = await queueMessages(app.ctx, null, [
    { kind: "code", phone: newPhone(), text: "481516", secret: true, expiresAt },
  ]);
  const [message] = await app.db.select().from(outbox).where(eq(outbox.id, id));
  const code = await keep(message, true);
  expect(await code()).toBe(true);
  app.clock.advance(5 * MINUTE);
  expect(await code()).toBe(false);
});

test("a copy lasts 14 days, with or without an outbox row", async () => {
  const { standing } = await invited();
  const loose = await keep({ wireId: "3EB0AA", phone: newPhone() });
  app.clock.advance(14 * DAY - HOUR);
  expect([await standing(), await loose()]).toEqual([ALL, true]);
  app.clock.advance(HOUR);
  expect([await standing(), await loose()]).toEqual([[], false]);
});

test("once the event is over only the thanks are resent", async () => {
  const { event, messages, queue, leave } = await invited();
  const [{ fields }] = await messages("invitation");
  app.clock.set(later(new Date(event.endsAt), -MINUTE));
  await queue("custom", { fields });
  const custom = await leave("custom");
  expect(await custom()).toBe(true);
  app.clock.advance(HOUR);
  await queue("thanks", { fields });
  const thanks = await leave("thanks");
  expect([await custom(), await thanks()]).toEqual([false, true]);
});
