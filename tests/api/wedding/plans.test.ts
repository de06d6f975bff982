import { and, eq, inArray } from "drizzle-orm";
import { afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { sendCode } from "#server/accounts/code-messages";
import { simulateFault } from "#server/messaging/channels/simulator/simulate-fault";
import { linkSimulatedNumber } from "#server/messaging/numbers/linking/link-simulated-number";
import { cancelForHost } from "#server/messaging/outbox/messages/cancel-messages";
import { recordReceipt } from "#server/messaging/outbox/messages/record-receipt";
import { sendingLimits } from "#server/messaging/outbox/pacing/limits";
import { pauseNumber } from "#server/messaging/outbox/sender/pause-number";
import { planAgain } from "#server/wedding/campaigns/plan/plan-again";
import { DAY, dayOf, HOUR, later } from "#shared/basics/dates";
import { listHandMessages } from "#shared/routes/campaigns/by-hand";
import { getSendingStatus, reviewSend, sendInvitations } from "#shared/routes/campaigns/campaigns";
import { getSendingWays } from "#shared/routes/campaigns/plan";
import { cancelEvent } from "#shared/routes/events";
import { answerForGuest, listGuests } from "#shared/routes/guests/guests";
import { getChannels, listEventCosts, setChannels } from "#shared/routes/numbers/channels";
import { addNumber, unlinkNumber } from "#shared/routes/numbers/numbers";
import { assignSystemNumber } from "#shared/routes/numbers/system-numbers";
import { guests } from "#shared/schema/guests";
import { phoneHistories } from "#shared/schema/numbers";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";
import { many, planWedding } from "../../support/campaigns.ts";
import { startCloud } from "../../support/cloud-server.ts";
import { received, setLimits } from "../../support/numbers.ts";
import { newPhone, signUp } from "../../support/people.ts";
import { startUnifonic } from "../../support/sms-gateways.ts";
import { useServer } from "../../support/use-server.ts";

const cloud = useServer(startCloud);
const sms = useServer(startUnifonic);
const app = useApp(() => ({
  env: { WHATSAPP_CLOUD_URL: cloud.server.url, UNIFONIC_URL: sms.server.url },
}));

const WARM_UP = { warmUpDays: 14, warmUpDailyInvitations: 2 };
const LEFT = ["sent", "delivered", "read"];
let admin = null;
let official = null;
let hosts = [];

const setUp = (change) => admin.api.call(setChannels, change);
const setCap = (dailyCap) => cloud.server.setUp(app, admin, { dailyCap });
const daysAhead = (days) => dayOf(later(app.clock.now(), days * DAY));
const tally = (plan) => Object.fromEntries(plan.map(({ via, guests }) => [via, guests]));

beforeAll(async () => {
  admin = await signUp(app, { role: "admin" });
  official = await setCap(2000);
  await admin.api.call(assignSystemNumber, {
    numberId: official.id,
    forSystem: true,
    openToHosts: true,
  });
  await sms.server.setUp(app, admin);
});

// Each test has a day of its own, so that no cap or ceiling carries over.
beforeEach(async () => {
  app.clock.set(`${daysAhead(2)}T12:00+03:00`);
  await setLimits(app, WARM_UP);
  await setCap(2000);
  const prices = { officialPrice: 0, smsPartPrice: 0, dailyCeiling: null };
  await setUp({ own: true, official: true, sms: true, ...prices });
});

afterEach(async () => {
  for (const { id } of hosts) await cancelForHost(app.ctx, id, "withdrawn");
  hosts = [];
  // A notice that left on the next test's day would count against its cap.
  const unsent = inArray(outbox.status, ["queued", "sending"]);
  await expect.poll(() => app.db.$count(outbox, and(eq(outbox.kind, "notice"), unsent))).toBe(0);
});

/** With `linked`, the host has a number that was linked for the first time just now. */
async function wedding(list, { linked = false, ...options } = {}) {
  const planned = await planWedding(app, list, options);
  hosts.push(planned.host);
  const number = linked && (await linkSimulatedNumber(app.ctx, planned.host.id, newPhone()));
  if (number) {
    await app.db
      .update(phoneHistories)
      .set({ firstLinkedAt: app.clock.now() })
      .where(eq(phoneHistories.phoneHash, number.phoneHash));
  }
  const states = async () =>
    (await planned.call(listGuests)).items.map(
      ({ via, delivery }) => `${via} ${LEFT.includes(delivery) ? "sent" : delivery}`,
    );
  return {
    ...planned,
    number,
    review: (order) => planned.call(reviewSend, order),
    reaches: (...expected) => expect.poll(states).toEqual(expected),
    notices: () => app.db.select().from(outbox).where(eq(outbox.phone, planned.host.phone)),
  };
}

/** The way of each message that has reached this phone. */
async function arrivals({ phone }) {
  return [
    ...(await received(app, phone)).map(() => "own"),
    ...cloud.server.deliveriesTo(phone).map(() => "official"),
    ...sms.server.deliveriesTo(phone).map(() => "sms"),
  ];
}

const failLate = (delivery, code) =>
  cloud.server.post({
    statuses: [cloud.server.statusOf(delivery, "failed", { errors: [{ code }] })],
  });

test("500 guests ten days ahead are all reached within a day, ten of them from a new number", async () => {
  await setLimits(app, sendingLimits.initial);
  const details = { date: daysAhead(10) };
  const big = await wedding([], { linked: true, details, account: { messageQuota: 500 } });
  const rows = many(500).map((_, index) => ({
    eventId: big.event.id,
    name: `ضيف ${index}`,
    foldedName: `ضيف ${index}`,
    phone: newPhone(),
    token: `token-${index}`,
    pass: `pass-${index}`,
    createdAt: app.clock.now(),
  }));
  await app.db.insert(guests).values(rows);
  const review = await big.review({ via: "auto" });
  expect(tally(review.plan)).toEqual({ own: 10, official: 490 });
  expect(review).toMatchObject({ inTime: 500, help: [], outlook: { warning: null } });

  const startedAt = app.clock.now();
  // Only the gaps are shortened, since a sender waits those out in real time.
  await setLimits(app, { ...sendingLimits.initial, minGapSeconds: 0, maxGapSeconds: 0 });
  expect(await big.send({ via: "auto" })).toBe(500);
  await expect
    .poll(async () => (await big.queued("invitation")).length, { timeout: 120_000, interval: 500 })
    .toBe(0);
  await expect
    .poll(async () =>
      (await big.messages("invitation")).every(({ status }) => LEFT.includes(status)),
    )
    .toBe(true);

  const ways = await Promise.all(rows.map(arrivals));
  expect(ways.filter((each) => each.length !== 1)).toEqual([]);
  expect(ways.filter(([way]) => way === "own")).toHaveLength(10);
  expect(app.clock.now() - startedAt).toBeLessThan(DAY);
  expect(await big.remaining()).toBe(0);
}, 180_000);

describe("the review", () => {
  test("draws each way with what its guests will see, and says what would help", async () => {
    await setCap(3);
    const abroad = { phone: "+12025550143" };
    const { review } = await wedding(
      [...many(6), abroad, { phone: "+12025550144" }, { phone: "+12025550145" }],
      { linked: true },
    );
    const shown = await review({ via: "auto", reachBy: daysAhead(0) });
    expect(tally(shown.plan)).toEqual({ own: 2, official: 3, sms: 3, hand: 1 });
    const [own, viaOfficial, viaSms, hand] = shown.plan.map(({ message }) => message);
    expect([own.template, viaOfficial.template, viaOfficial.buttons.length]).toEqual([
      false,
      true,
      2,
    ]);
    expect(viaSms.text.length).toBeLessThan(hand.text.length);
    expect(hand.text.length).toBeLessThan(own.text.length);
    expect(shown).toMatchObject({
      inTime: 8,
      help: ["later_day", "link_number", "send_by_hand", "ask_admin"],
      ways: { linkingOptional: true, warmUp: { days: 14, perDay: 2 } },
    });
    expect(dayOf(shown.allInTimeBy)).toBe(daysAhead(1));

    const alone = await review({ via: "own", reachBy: daysAhead(1) });
    expect(alone).toMatchObject({ plan: [{ via: "own", guests: 9, inTime: 4 }] });
    expect(alone.help).toContain("use_auto");
  });

  test("says when quiet or legal hours hold the queue", async () => {
    await setLimits(app, { quietFrom: 22, quietUntil: 8 });
    const { review } = await wedding(many(1));
    app.clock.set(`${daysAhead(0)}T23:00+03:00`);
    const morning = (time) => new Date(`${daysAhead(1)}T${time}+03:00`).toISOString();
    expect((await review({ via: "auto" })).plan).toMatchObject([
      { via: "official", waitsFor: "quiet_hours", waitsUntil: morning("08:00") },
    ]);
    await setLimits(app);
    expect((await review({ via: "sms" })).plan).toMatchObject([
      { waitsFor: "legal_hours", lastLeavesAt: morning("09:00") },
    ]);
  });

  test("refuses a day that is past or after the event, and a way that is closed", async () => {
    const { refusal, host, remaining } = await wedding(many(1));
    const refused = (order) => refusal(sendInvitations, { via: "auto", ...order });
    expect(await refused({ reachBy: daysAhead(-1) })).toBe("422 reach_by_past");
    expect(await refused({ reachBy: daysAhead(31) })).toBe("422 reach_by_late");
    await setUp({ own: false, official: false, sms: false });
    for (const via of ["own", "official", "sms"])
      expect(await refused({ via })).toBe("409 way_closed");
    expect(await host.api.refusal(addNumber, {})).toBe("409 way_closed");
    expect((await host.api.call(getSendingWays)).official).toEqual({ allowed: false, open: false });
    expect(await remaining()).toBe(100);
  });
});

test("without `via`, a host's number keeps all their guests, even while it is paused", async () => {
  const plain = await wedding(many(3), { linked: true });
  expect(tally((await plain.review({})).plan)).toEqual({ own: 3 });
  await plain.send();
  await plain.reaches("own sent", "own sent", "null queued");
  await pauseNumber(app.ctx, plain.number.id, { reason: "failures" });
  await planAgain(app.ctx);
  expect(await plain.queued("invitation")).toMatchObject([{ via: null, byHand: false }]);
});

test("a guest of the official number is answered and gets their pass there, though the host has a number", async () => {
  const party = await wedding(many(2), { linked: true, details: { qrEntry: true } });
  const [replying, marked] = party.guests;
  await party.send({ via: "official" });
  await party.reaches("official sent", "official sent");
  await cloud.server.post({ messages: [cloud.server.messageFrom(replying.phone, "1")] });
  await party.call(answerForGuest, { guestId: marked.id, attending: true });
  await expect.poll(() => arrivals(replying)).toEqual(["official", "official", "official"]);
  app.clock.advance(HOUR);
  await expect.poll(() => arrivals(marked)).toEqual(["official", "official"]);
});

describe("an invitation that certainly did not arrive", () => {
  test("goes on to SMS and then by hand, for one charge, and later messages follow it", async () => {
    const party = await wedding(many(3), { linked: true });
    const [first, second, third] = party.guests;
    for (const { phone } of [first, second]) {
      await simulateFault(app.ctx, phone, "not_on_whatsapp");
      cloud.server.faults.set(phone, 131026);
    }
    sms.server.faults.set(second.phone, "rejected");
    await party.send({ via: "auto", reachBy: daysAhead(2) });
    await party.reaches("sms sent", "hand queued", "own sent");
    expect(await party.remaining()).toBe(97);
    expect((await party.call(listHandMessages)).items).toMatchObject([{ guestId: second.id }]);
    expect((await party.call(getSendingStatus)).plan).toMatchObject([
      { via: "own", guests: 1, moved: 0 },
      { via: "sms", guests: 1, moved: 1 },
      { via: "hand", waiting: 1 },
    ]);

    await party.host.api.call(unlinkNumber, { numberId: party.number.id });
    await party.call(cancelEvent, {});
    await expect.poll(() => arrivals(first)).toEqual(["sms", "sms"]);
    await planAgain(app.ctx);
    await expect.poll(() => arrivals(third)).toEqual(["own", "official"]);
  });

  test("moves once on a late failure, and the old channel's reports then change nothing", async () => {
    const party = await wedding(many(1));
    const [guest] = party.guests;
    await party.send({ via: "auto" });
    await party.reaches("official sent");
    const [delivery] = cloud.server.deliveriesTo(guest.phone);
    await Promise.all([failLate(delivery, 131026), failLate(delivery, 131026)]);
    await party.reaches("sms sent");
    await failLate(delivery, 131026);
    await recordReceipt(app.ctx, official.id, { messageId: delivery.id, status: "read" });
    expect(await party.messages("invitation")).toMatchObject([{ status: "sent", via: "sms" }]);
    expect(sms.server.deliveriesTo(guest.phone)).toHaveLength(1);
    expect(await party.remaining()).toBe(99);
  });

  test("fails and is refunded when the host chose one way", async () => {
    const party = await wedding(many(1), { linked: true });
    cloud.server.faults.set(party.guests[0].phone, 131026);
    await party.send({ via: "official" });
    await party.reaches("official failed");
    expect(await party.remaining()).toBe(100);
  });
});

describe("planning again", () => {
  test("moves what waits on a paused number, never an `unknown`, and tells the host once", async () => {
    const party = await wedding(many(5), { linked: true });
    await simulateFault(app.ctx, party.guests[1].phone, "no_ack");
    await party.send({ via: "auto", reachBy: daysAhead(2) });
    await party.reaches("own sent", "own unknown", ...Array(3).fill("own queued"));
    await planAgain(app.ctx);
    expect(await party.queued("invitation")).toHaveLength(3);

    await pauseNumber(app.ctx, party.number.id, { reason: "reachout_lock" });
    await Promise.all([planAgain(app.ctx), planAgain(app.ctx)]);
    await party.reaches("own sent", "own unknown", ...Array(3).fill("official sent"));
    expect((await Promise.all(party.guests.map(arrivals))).flat()).toHaveLength(5);
    expect(await party.notices()).toHaveLength(1);
    expect(await party.remaining()).toBe(95);
  });

  test("moves invitations off a template that Meta has paused, and tells the host once", async () => {
    const party = await wedding(many(3));
    for (const { phone } of party.guests) cloud.server.faults.set(phone, 132015);
    await party.send({ via: "auto" });
    await party.reaches("sms sent", "sms sent", "sms sent");
    expect(await party.notices()).toHaveLength(1);
    expect(await party.remaining()).toBe(97);
  });

  test("moves to the host's number what a lowered ceiling no longer pays for", async () => {
    await setUp({ officialPrice: 1, smsPartPrice: 1 });
    const party = await wedding(many(3));
    const sendAt = later(app.clock.now(), HOUR).toISOString();
    await party.send({ via: "auto", sendAt });
    await linkSimulatedNumber(app.ctx, party.host.id, newPhone());
    await setUp({ dailyCeiling: 1 });
    await party.reaches("official queued", "own queued", "own queued");
  });

  test("keeps a scheduled hour when a channel is switched off", async () => {
    const party = await wedding(many(2));
    const sendAt = later(app.clock.now(), 3 * HOUR);
    await party.send({ via: "auto", sendAt: sendAt.toISOString() });
    await setUp({ official: false });
    await party.reaches("sms queued", "sms queued");
    await setUp({ sms: false });
    await party.reaches("hand queued", "hand queued");
    expect(await party.queued("invitation")).toMatchObject([
      { notBefore: sendAt },
      { notBefore: sendAt },
    ]);
  });
});

test("two plans made at once do not share a place under the cap, and the nearer deadline goes first", async () => {
  await setCap(4);
  await setUp({ sms: false });
  const sendAt = later(app.clock.now(), HOUR).toISOString();
  const [far, near, rival] = [
    await wedding(many(4)),
    await wedding(many(3)),
    await wedding(many(3)),
  ];
  await far.send({ via: "auto", sendAt, reachBy: daysAhead(3) });
  await Promise.all(
    [near, rival].map(({ send }) => send({ via: "auto", sendAt, reachBy: daysAhead(0) })),
  );
  const today = [...(await near.messages("invitation")), ...(await rival.messages("invitation"))];
  const promised = today.filter(({ byHand }) => !byHand);
  expect(promised).toHaveLength(4);

  app.clock.advance(HOUR);
  const ids = promised.map(({ id }) => id);
  const statuses = () =>
    app.db.select({ status: outbox.status }).from(outbox).where(inArray(outbox.id, ids));
  await expect.poll(statuses).toEqual(Array(4).fill({ status: "sent" }));
  await far.reaches(...Array(4).fill("official queued"));
});

describe("spending", () => {
  test("stops at the ceiling on two channels at once, while a sign-in code still goes", async () => {
    await setUp({ officialPrice: "٠٫٣", smsPartPrice: 0.1, dailyCeiling: 1 });
    const [one, other] = [await wedding(many(4)), await wedding(many(4))];
    await Promise.all([one.send({ via: "official" }), other.send({ via: "sms" })]);
    const spent = async () => (await admin.api.call(getChannels)).spentToday;
    await expect.poll(spent).toBeGreaterThan(0.7);

    const phone = newPhone();
    await sendCode(app.ctx, { name: "نورة", phone }, { reason: "phone", code: "123456" });
    await expect.poll(() => arrivals({ phone })).toEqual(["official"]);
    const { items } = await admin.api.call(listEventCosts);
    const costs = items.filter(({ eventId }) => [one.event.id, other.event.id].includes(eventId));
    const total = costs.reduce((sum, { riyals }) => sum + riyals, 0);
    expect(total).toBeLessThanOrEqual(1);
    // The planner may also have told the last test's hosts of a change.
    const notices = () =>
      app.db.$count(outbox, and(eq(outbox.kind, "notice"), eq(outbox.cost, 300)));
    await expect
      .poll(async () => (await spent()) - 0.3 * (await notices()))
      .toBeCloseTo(total + 0.3);

    await setUp({ dailyCeiling: null });
    await one.reaches(...Array(4).fill("official sent"));
    await other.reaches(...Array(4).fill("sms sent"));
  });

  test("counts nothing for a message that the provider refused", async () => {
    await setUp({ officialPrice: 0.22 });
    const party = await wedding(many(2));
    cloud.server.faults.set(party.guests[0].phone, 131026);
    await party.send({ via: "auto" });
    await party.reaches("sms sent", "official sent");
    expect((await admin.api.call(listEventCosts)).items[0]).toMatchObject({
      title: party.event.title,
      official: { messages: 1, riyals: 0.22 },
      sms: { messages: 1 },
      riyals: 0.22,
    });
  });
});

describe("a sign-in code", () => {
  const send = (phone) =>
    sendCode(app.ctx, { name: "نورة", phone }, { reason: "phone", code: "654321" });
  const bySms = (phone) =>
    expect
      .poll(() => sms.server.deliveriesTo(phone))
      .toMatchObject([{ text: expect.stringContaining("654321") }]);

  test("goes by SMS when WhatsApp refuses it, at once or later, and is wiped then", async () => {
    const [refused, dropped] = [newPhone(), newPhone()];
    cloud.server.faults.set(refused, 131026);
    await send(refused);
    await bySms(refused);

    await send(dropped);
    const rows = () => app.db.select().from(outbox).where(eq(outbox.phone, dropped));
    await expect.poll(rows).toMatchObject([{ status: "sent" }]);
    expect(sms.server.deliveriesTo(dropped)).toEqual([]);
    await failLate(cloud.server.deliveriesTo(dropped)[0], 131026);
    await bySms(dropped);
    await expect.poll(rows).toMatchObject([{ status: "sent", sealed: null }]);
  });

  test("goes by SMS while no WhatsApp number can send it", async () => {
    await pauseNumber(app.ctx, official.id, { reason: "account" });
    const phone = newPhone();
    expect(await send(phone)).toBe("queued");
    await bySms(phone);
    expect(await send("+12025550146")).toBe("waiting");
  });
});
