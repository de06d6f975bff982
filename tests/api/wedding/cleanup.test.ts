import { eq, inArray } from "drizzle-orm";
import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { sweepSystemMessages } from "#server/messaging/outbox/messages/delete-system-messages";
import { recordHandOutcome } from "#server/messaging/outbox/messages/record-hand-outcome";
import { cleanUpEvents } from "#server/wedding/cleanup/clean-up-events";
import { dropSentOriginals } from "#server/wedding/cleanup/drop-sent-originals";
import { createScanner } from "#server/wedding/door/scanners/create-scanner";
import { DAY, HOUR } from "#shared/basics/dates";
import { login } from "#shared/routes/accounts/auth";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { getCard, uploadCard } from "#shared/routes/cards";
import { getCleanup } from "#shared/routes/cleanup";
import { checkIn } from "#shared/routes/door/staff";
import { cancelEvent, updateEvent } from "#shared/routes/events";
import { answerInvite } from "#shared/routes/invitation/page";
import { accounts } from "#shared/schema/accounts";
import { events } from "#shared/schema/events";
import { ledger } from "#shared/schema/ledger";
import { outbox } from "#shared/schema/outbox";
import { simulatorDevices } from "#shared/schema/simulator";
import { useApp } from "../../support/app.ts";
import { planWedding } from "../../support/campaigns.ts";
import { query } from "../../support/databases.ts";
import { linkNumber, received } from "../../support/numbers.ts";
import { guestRow, listGuest, planEvent, signUp } from "../../support/people.ts";

const app = useApp();
beforeAll(() => linkNumber(app, null));

const exists = async (table, { id }) => (await app.db.$count(table, eq(table.id, id))) === 1;

/** Runs cleanup twice at once, this long after the event ended. */
async function cleanUpAt(event, after) {
  app.clock.set(Date.parse(event.endsAt) + after);
  await Promise.all([1, 2].map(() => app.runJob(cleanUpEvents)));
}

/** The tables, other than the simulator's phones, in which any of this text still stands. */
async function tablesHolding(...texts) {
  const url = app.settings.DATABASE_URL;
  const tables = await query(
    url,
    "select tablename from pg_tables where schemaname = 'public' and tablename not like 'simulator%'",
  );
  const searches = tables.map(
    ({ tablename }) =>
      `select '${tablename}' as name from "${tablename}" t where (t.*)::text like any($1)`,
  );
  return (await query(url, searches.join(" union "), [texts.map((text) => `%${text}%`)])).map(
    ({ name }) => name,
  );
}

test("a whole wedding: originals dropped, the host told, then nothing personal left", async () => {
  const host = await signUp(app, { name: "أبو مشعل", messageQuota: 2 });
  const number = await linkNumber(app, host);
  const event = await planEvent(app, host, {
    title: "زواج مشعل",
    sender: host.name,
    qrEntry: true,
  });
  const eventId = event.id;
  const picture = await sharp({
    create: { width: 600, height: 800, channels: 3, background: "#fde" },
  })
    .png()
    .toBuffer();
  await host.api.call(uploadCard, { eventId }, { bytes: picture });
  const [early, late] = [
    await listGuest(app, host, event, { name: "هيفاء", seats: 3 }),
    await listGuest(app, host, event),
  ];

  async function originalAfter(wait) {
    app.clock.advance(wait);
    await app.runJob(dropSentOriginals);
    return (await host.api.call(getCard, { eventId })).card.originalUrl !== null;
  }
  for (const guest of [early, late]) {
    expect(await originalAfter(2 * DAY)).toBe(true);
    await host.api.call(sendInvitations, { eventId, guestIds: [guest.id] });
    await expect.poll(() => guestRow(app, guest)).toMatchObject({ delivery: "read" });
  }
  expect([await originalAfter(23 * HOUR), await originalAfter(2 * HOUR)]).toEqual([true, false]);
  expect((await host.api.fetch((await host.api.call(getCard, { eventId })).card.url)).status).toBe(
    200,
  );

  const { pass } = await app.client().call(answerInvite, { token: early.token, attending: true });
  const scanner = await createScanner(app.ctx, host.id, eventId, {
    name: "باب النساء",
    groups: [],
  });
  const door = app.client();
  await door.call(login, { code: scanner.code });
  await door.call(checkIn, { pass, scanId: crypto.randomUUID(), seats: 2 });

  await cleanUpAt(event, 23 * HOUR);
  expect(await app.db.$count(outbox, eq(outbox.phone, host.phone))).toBe(0);
  await cleanUpAt(event, 24.5 * HOUR);
  await expect
    .poll(() => received(app, host.phone))
    .toEqual([
      expect.stringMatching(/المرسلة: 2\n.*المؤكدة: 3\n.*0\n.*الحاضرون: 2[\s\S]*نحذف حسابكم/),
    ]);
  await cleanUpAt(event, 47.5 * HOUR);
  expect(await exists(events, event)).toBe(true);

  await cleanUpAt(event, 48.5 * HOUR);
  expect([
    await exists(events, event),
    await exists(accounts, host),
    await exists(accounts, scanner),
  ]).toEqual([false, false, false]);
  await expect
    .poll(() => tablesHolding("مشعل", "هيفاء", "باب النساء", host.phone, early.phone, number.phone))
    .toEqual([]);
  expect(await app.db.$count(ledger, eq(ledger.accountId, host.id))).toBe(3);
  expect(await received(app, host.phone)).toHaveLength(1);
});

test("after downtime the host still gets a day, and keeps their number and quota as long as they need them", async () => {
  const host = await signUp(app);
  const number = await linkNumber(app, host);
  const henna = await planEvent(app, host);
  app.clock.advance(20 * DAY);
  const wedding = await planEvent(app, host);
  for (const event of [henna, wedding]) {
    const guest = await listGuest(app, host, event);
    await host.api.call(sendInvitations, { eventId: event.id });
    await expect.poll(() => guestRow(app, guest)).toMatchObject({ delivery: "read" });
  }
  const linked = () => app.db.$count(simulatorDevices, eq(simulatorDevices.numberId, number.id));

  await cleanUpAt(henna, 9 * DAY);
  expect(await exists(events, henna)).toBe(true);
  await cleanUpAt(henna, 10 * DAY);
  expect([await exists(events, henna), await linked()]).toEqual([false, 1]);

  for (const days of [1, 2]) await cleanUpAt(wedding, days * DAY + HOUR);
  await expect.poll(linked).toBe(0);
  expect(await exists(accounts, host)).toBe(true);
});

test("a postponed event is never cleaned, even once its notice has gone", async () => {
  const host = await signUp(app, { messageQuota: 0 });
  const [undated, moved, calledOff] = await Promise.all([1, 2, 3].map(() => planEvent(app, host)));
  await cleanUpAt(moved, 25 * HOUR);
  for (const { id } of [undated, calledOff])
    await host.api.call(updateEvent, { eventId: id, date: null });
  await host.api.call(cancelEvent, { eventId: calledOff.id });
  const again = await host.api.call(updateEvent, { eventId: moved.id, date: "2033-01-01" });

  await cleanUpAt(moved, 5 * DAY);
  await cleanUpAt(again, 5 * DAY);
  const left = await app.db
    .select()
    .from(events)
    .where(inArray(events.id, [undated.id, moved.id, calledOff.id]));
  expect(left.map(({ id }) => id).sort()).toEqual([undated.id, moved.id].sort());

  const notices = () => app.db.select().from(outbox).where(eq(outbox.phone, host.phone));
  await expect
    .poll(async () =>
      (await notices()).filter(({ status }) => ["queued", "sending"].includes(status)),
    )
    .toEqual([]);
  expect(await notices()).not.toEqual([]);
  app.clock.advance(15 * DAY);
  await app.runJob(sweepSystemMessages);
  expect(await notices()).toEqual([]);
});

const planOf = async (wedding) => (await wedding.call(getCleanup)).plan;
const warningsOf = async (wedding) => (await wedding.messages("notice")).map(({ text }) => text);

test("an event that never happened stays 30 days after its warning, which says that the account goes too", async () => {
  const wedding = await planWedding(app, [{}], { account: { messageQuota: 0 } });
  const { event, host } = wedding;
  expect(await planOf(wedding)).toBeNull();
  await cleanUpAt(event, 300 * DAY);
  const plan = await planOf(wedding);
  expect(plan).toMatchObject({ reason: "never_happened", accountGoes: true });
  expect(Math.round((Date.parse(plan.deletedAt) - app.clock.now()) / DAY)).toBe(30);

  await cleanUpAt(event, 330 * DAY - HOUR);
  expect(await warningsOf(wedding)).toEqual([expect.stringMatching(/فصحّحوه[\s\S]*نحذف حسابكم/)]);
  await cleanUpAt(event, 330 * DAY + HOUR);
  expect([await exists(events, event), await exists(accounts, host)]).toEqual([false, false]);
});

test("an event dated before its invitations left never happened, and the right date ends the warning", async () => {
  const wedding = await planWedding(app);
  await wedding.send();
  await wedding.settle("invitation");
  const past = new Date("2030-01-01");
  await app.db
    .update(events)
    .set({ date: "2030-01-01", startsAt: past, endsAt: past })
    .where(eq(events.id, wedding.event.id));
  await app.runJob(cleanUpEvents);
  expect(await planOf(wedding)).toMatchObject({ reason: "never_happened", accountGoes: false });
  expect(await warningsOf(wedding)).toEqual([expect.not.stringContaining("حسابكم")]);

  await wedding.call(updateEvent, { date: wedding.event.date });
  expect([await planOf(wedding), await wedding.queued("notice")]).toEqual([null, []]);
  await cleanUpAt(wedding.event, 25 * HOUR);
  expect(await planOf(wedding)).toMatchObject({ reason: "ended" });
  expect(await exists(events, wedding.event)).toBe(true);
});

test("a cancelled event stays until its notices have left, by hand too, for 30 days at most", async () => {
  const [told, untold] = [await planWedding(app), await planWedding(app)];
  for (const wedding of [told, untold]) {
    await wedding.send({ byHand: true });
    const [{ id: messageId }] = await wedding.queued("invitation");
    await recordHandOutcome(app.ctx, messageId, "sent");
    await wedding.call(updateEvent, { date: null });
    await wedding.call(cancelEvent);
    expect(await wedding.queued("cancellation")).toMatchObject([{ byHand: true }]);
  }
  async function leftAfter(days) {
    app.clock.advance(days * DAY + HOUR);
    await app.runJob(cleanUpEvents);
    return [await exists(events, told.event), await exists(events, untold.event)];
  }
  expect([await leftAfter(1), await leftAfter(9)]).toEqual([
    [true, true],
    [true, true],
  ]);
  expect(await planOf(untold)).toMatchObject({ reason: "notices_waiting" });

  await recordHandOutcome(app.ctx, (await told.queued("cancellation"))[0].id, "sent");
  expect([await leftAfter(0), await leftAfter(1)]).toEqual([
    [true, true],
    [false, true],
  ]);
  expect([await leftAfter(18), await leftAfter(1)]).toEqual([
    [false, true],
    [false, false],
  ]);
});
