import { and, eq, inArray } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { deliveriesTo } from "#server/messaging/channels/simulator/deliveries";
import { simulateClose } from "#server/messaging/channels/simulator/simulate-device";
import { simulateFault } from "#server/messaging/channels/simulator/simulate-fault";
import { publishEvent } from "#server/messaging/manager/publish-event";
import { unlinkNumber } from "#server/messaging/numbers/linking/unlink-number";
import { optOut } from "#server/messaging/outbox/messages/opt-outs";
import { wakeSenders } from "#server/messaging/outbox/messages/queue-messages";
import { forecast } from "#server/messaging/outbox/pacing/forecast";
import { claimMessage } from "#server/messaging/outbox/sender/claim-message";
import { pauseNumber } from "#server/messaging/outbox/sender/pause-number";
import { readSenderState } from "#server/messaging/outbox/sender/sender-state";
import { DAY, HOUR, later, MINUTE } from "#shared/basics/dates";
import { getMe } from "#shared/routes/accounts/auth";
import { listNumbers, resumeNumber } from "#shared/routes/numbers/numbers";
import { numbers } from "#shared/schema/numbers";
import { outbox } from "#shared/schema/outbox";
import { simulatorDeliveries } from "#shared/schema/simulator";
import { TEST_START, useApp } from "../../support/app.ts";
import { linkNumber, received, setLimits } from "../../support/numbers.ts";
import { allSent, queue, reread, tally } from "../../support/outbox.ts";
import { guestRow, listGuest, newPhone, planEvent, signUp } from "../../support/people.ts";

const app = useApp();

async function hostWithNumber(limits) {
  app.clock.set(TEST_START);
  const host = await signUp(app);
  const number = await linkNumber(app, host);
  await setLimits(app, limits);
  return { host, number };
}

/** The queue is served in order, so two answers leaving in turn show that the rest is held back. */
async function expectHeldBack(host, messages, expected, draft = {}) {
  await expect.poll(() => tally(app, messages)).toEqual(expected);
  for (const _ of [1, 2])
    await allSent(app, await queue(app, host, 1, { kind: "answer", ...draft }));
  expect(await tally(app, messages)).toEqual(expected);
}

async function faultyPhone(fault) {
  const phone = newPhone();
  await simulateFault(app.ctx, phone, fault);
  return phone;
}

async function orderOfDelivery(messages) {
  const wireIds = messages.map((message) => message.wireId);
  const deliveries = await app.db
    .select()
    .from(simulatorDeliveries)
    .where(inArray(simulatorDeliveries.wireId, wireIds))
    .orderBy(simulatorDeliveries.position);
  return deliveries.map(({ wireId }) => messages.find((message) => message.wireId === wireId));
}

const hearReceipt = (number, message, status) =>
  publishEvent(app.ctx, number, {
    type: "receipt",
    receipt: { messageId: message.wireId, status },
  });
const spent = async (host) => (await host.api.call(getMe)).messagesSent;
const shownNumber = async (host) => (await host.api.call(listNumbers)).items[0];

describe("statuses", () => {
  test("an invitation arrives once and its guest's ticks follow the receipts", async () => {
    const { host, number } = await hostWithNumber();
    const event = await planEvent(app, host);
    const guest = await listGuest(app, host, event);
    const [message] = await queue(app, host, 1, { phone: guest.phone, guestId: guest.id });
    await expect.poll(async () => (await guestRow(app, guest)).delivery).toBe("read");

    for (const late of ["sent", "delivered", "failed"]) await hearReceipt(number, message, late);
    expect((await guestRow(app, guest)).delivery).toBe("read");
    expect(await received(app, guest.phone)).toEqual(["دعوة"]);
  });

  test("a message without an ack is unknown, is not repeated, and a receipt settles it", async () => {
    const { host, number } = await hostWithNumber();
    const messages = await queue(app, host, 1, { phone: await faultyPhone("no_ack") });
    await expectHeldBack(host, messages, { unknown: 1 });
    expect(await received(app, messages[0].phone)).toHaveLength(1);
    expect(await spent(host)).toBe(1);

    await hearReceipt(await linkNumber(app, await signUp(app)), messages[0], "delivered");
    expect(await tally(app, messages)).toEqual({ unknown: 1 });
    await hearReceipt(number, messages[0], "delivered");
    expect(await tally(app, messages)).toEqual({ sent: 1 });
  });

  test("a connection lost in mid-send leaves that message unknown and sends the rest", async () => {
    const { host, number } = await hostWithNumber();
    const [hung] = await queue(app, host, 1, { phone: await faultyPhone("hang") });
    const rest = await queue(app, host, 2);
    await expect.poll(() => received(app, hung.phone)).toHaveLength(1);
    await simulateClose(app.ctx, number.id, "restart");
    await allSent(app, rest);
    expect(await tally(app, [hung])).toEqual({ unknown: 1 });
    expect(await received(app, hung.phone)).toHaveLength(1);
  });

  test("phones without WhatsApp fail, are refunded and never pause the number", async () => {
    const { host } = await hostWithNumber();
    const absent = await queue(app, host, 6, { phone: await faultyPhone("not_on_whatsapp") });
    await allSent(app, await queue(app, host, 1));
    for (const message of await reread(app, absent)) {
      expect(message).toMatchObject({ status: "failed", reason: "not_on_whatsapp", leftAt: null });
    }
    expect(await spent(host)).toBe(1);
    expect(await shownNumber(host)).toMatchObject({ pauseReason: null, sentToday: 1 });
  });

  test("a message that certainly did not leave is tried again later, and counted once", async () => {
    const { host } = await hostWithNumber();
    const messages = await queue(app, host, 1, { phone: await faultyPhone("retry") });
    await allSent(app, await queue(app, host, 1));
    await simulateFault(app.ctx, messages[0].phone, null);
    expect(await tally(app, messages)).toEqual({ queued: 1 });
    app.clock.advance(2 * MINUTE);
    await allSent(app, messages);
    expect((await shownNumber(host)).sentToday).toBe(2);
  });

  test("held and by-hand messages are left alone, and stale ones are cancelled and refunded", async () => {
    const { host } = await hostWithNumber();
    const expiresAt = later(app.clock.now(), HOUR);
    const waiting = [
      ...(await queue(app, host, 1, { held: true, expiresAt })),
      ...(await queue(app, host, 1, { byHand: true, expiresAt })),
      ...(await queue(app, host, 1, { notBefore: later(expiresAt, -MINUTE), expiresAt })),
    ];
    await expectHeldBack(host, waiting, { queued: 3 });
    app.clock.advance(2 * HOUR);
    await expect.poll(() => tally(app, waiting)).toEqual({ cancelled: 3 });
    expect(await spent(host)).toBe(0);
  });

  test("a phone that opted out gets nothing more from that host, and still hears from others", async () => {
    const [{ host }, other] = [await hostWithNumber(), await hostWithNumber()];
    const phone = newPhone();
    const before = await queue(app, host, 1, { phone, held: true });
    await optOut(app.ctx, host.id, phone);
    const after = await queue(app, host, 1, { phone, kind: "answer" });
    await expect.poll(() => tally(app, [...before, ...after])).toEqual({ cancelled: 2 });
    await allSent(app, await queue(app, other.host, 1, { phone, text: "من غيره" }));
    expect(await received(app, phone)).toEqual(["من غيره"]);
  });
});

describe("pacing", () => {
  test("answers go ahead of bulk that was queued earlier", async () => {
    const host = await signUp(app);
    const bulk = await queue(app, host, 2);
    const answer = await queue(app, host, 1, { kind: "answer" });
    await linkNumber(app, host);
    const order = await orderOfDelivery(await allSent(app, [...bulk, ...answer]));
    expect(order.map(({ id }) => id)).toEqual([...answer, ...bulk].map(({ id }) => id));
  });

  test("bulk keeps its gap, which holds no answer back and outlasts a reconnection", async () => {
    const { host, number } = await hostWithNumber({ minGapSeconds: 0.9, maxGapSeconds: 360_000 });
    const messages = await queue(app, host, 2);
    await expectHeldBack(host, messages, { sent: 1, queued: 1 });
    await simulateClose(app.ctx, number.id, "restart");
    await expectHeldBack(host, messages, { sent: 1, queued: 1 });
    app.clock.advance(100 * HOUR);
    await allSent(app, messages);
  });

  test("quiet hours follow each event's own clock and end by themselves", async () => {
    const { host } = await hostWithNumber({ quietFrom: 22, quietUntil: 8 });
    const dubai = await planEvent(app, host, { zone: "Asia/Dubai" });
    const riyadh = await planEvent(app, host, { zone: "Asia/Riyadh" });
    app.clock.set("2031-03-01T18:30:00Z");
    const late = await queue(app, host, 1, { eventId: dubai.id });
    await allSent(app, await queue(app, host, 1, { eventId: riyadh.id }));
    await expectHeldBack(host, late, { queued: 1 }, { eventId: dubai.id });
    app.clock.set("2031-03-02T04:01:00Z");
    await allSent(app, late);
  });

  test("the daily cap holds bulk until tomorrow, but not answers or news of a change", async () => {
    const { host } = await hostWithNumber({ dailyCap: 3 });
    const messages = await queue(app, host, 5);
    await expectHeldBack(host, messages, { sent: 3, queued: 2 });
    await allSent(app, await queue(app, host, 1, { kind: "change" }));
    await expectHeldBack(host, await queue(app, host, 1, { kind: "pass", bulk: true }), {
      queued: 1,
    });

    const expected = await forecast(app.ctx, host.id, 2);
    expect(expected).toMatchObject({ waiting: 2, perDay: 3, limitedBy: "daily_cap" });
    expect(expected.lastLeavesAt).toEqual(new Date("2031-03-02T21:00:00Z"));
    app.clock.advance(DAY);
    await allSent(app, messages);
  });
});

describe("several numbers", () => {
  test("invitations spread over a host's numbers, and each guest stays with one", async () => {
    const { host, number } = await hostWithNumber();
    await linkNumber(app, host);
    await setLimits(app, { dailyCap: 4 });
    const invitations = await allSent(app, await queue(app, host, 8));
    expect(invitations.filter(({ numberId }) => numberId === number.id)).toHaveLength(4);

    await setLimits(app);
    for (const { phone, numberId } of invitations) {
      const [reminder] = await allSent(app, await queue(app, host, 1, { kind: "reminder", phone }));
      expect(reminder.numberId).toBe(numberId);
    }

    await unlinkNumber(app.ctx, host.id, number.id);
    const { phone } = invitations.find(({ numberId }) => numberId === number.id);
    const [moved] = await allSent(app, await queue(app, host, 1, { kind: "reminder", phone }));
    expect(moved.numberId).not.toBe(number.id);
  });

  test("a code leaves from the other system number when one is restricted, and is then wiped", async () => {
    const [first, second] = [await linkNumber(app, null), await linkNumber(app, null)];
    await publishEvent(app.ctx, first, {
      type: "restricted",
      restriction: { reason: "reachout_lock" },
    });
    const codes = await queue(app, null, 4, {
      kind: "code",
      text: "482913",
      secret: true,
      numberId: first.id,
    });
    for (const code of await allSent(app, codes)) {
      expect(code).toMatchObject({ numberId: second.id, text: "", sealed: null });
      expect(await received(app, code.phone)).toEqual(["482913"]);
    }
  });

  test("hosts without a number take turns on a shared one, which serves nobody else", async () => {
    const [large, small, stopped] = [await signUp(app), await signUp(app), await signUp(app)];
    const own = await linkNumber(app, stopped);
    await app.db.update(numbers).set({ status: "stopped" }).where(eq(numbers.id, own.id));
    const kept = await queue(app, stopped, 1);
    const messages = [...(await queue(app, large, 6)), ...(await queue(app, small, 2))];
    const shared = await linkNumber(app, null);
    await allSent(app, await queue(app, null, 1, { kind: "notice", numberId: shared.id }));
    expect(await tally(app, messages)).toEqual({ queued: 8 });

    await app.db.update(numbers).set({ openToHosts: true }).where(eq(numbers.id, shared.id));
    wakeSenders(app.ctx, null);
    const order = await orderOfDelivery(await allSent(app, messages));
    expect(order.slice(0, 4).filter(({ hostId }) => hostId === small.id)).toHaveLength(2);
    expect(await tally(app, kept)).toEqual({ queued: 1 });
    await unlinkNumber(app.ctx, null, shared.id);
  });
});

describe("protecting the number", () => {
  test("a pause holds a message back before its sender has heard of it", async () => {
    const { host, number } = await hostWithNumber();
    await allSent(app, await queue(app, host, 1));
    const state = await readSenderState(app.ctx, number.id);
    await pauseNumber(app.ctx, number.id, { reason: "account" });
    const [message] = await queue(app, host, 1, { numberId: number.id });
    const openNumber = { number: state.number, workerId: state.number.workerId };

    expect(await claimMessage(app.ctx, openNumber, state, message)).toBeUndefined();
    const informed = await readSenderState(app.ctx, number.id);
    expect(await claimMessage(app.ctx, openNumber, informed, message)).toMatchObject({
      id: message.id,
    });
  });

  test("error 463 pauses it, keeps the queue, tells the host and still answers its guests", async () => {
    await linkNumber(app, null);
    const { host, number } = await hostWithNumber();
    const [known] = await allSent(app, await queue(app, host, 1));
    const phone = await faultyPhone("restricted");
    const messages = [...(await queue(app, host, 1, { phone })), ...(await queue(app, host, 2))];
    await expect.poll(() => shownNumber(host)).toMatchObject({ pauseReason: "reachout_lock" });
    await expectHeldBack(host, messages, { queued: 3 }, { phone: known.phone });
    await expect.poll(() => received(app, host.phone)).toEqual([expect.stringContaining("قيّد")]);
    expect(await forecast(app.ctx, host.id, 0)).toMatchObject({
      lastLeavesAt: null,
      limitedBy: "paused",
    });

    await simulateFault(app.ctx, phone, null);
    await host.api.call(resumeNumber, { numberId: number.id });
    await allSent(app, messages);
    expect(await deliveriesTo(app.ctx, phone)).toHaveLength(1);
  });

  test("a lock with a known end cannot be lifted early and lifts itself", async () => {
    const { host, number } = await hostWithNumber();
    const restriction = { reason: "reachout_lock", until: later(app.clock.now(), 3 * HOUR) };
    await publishEvent(app.ctx, number, { type: "restricted", restriction });
    expect(await host.api.refusal(resumeNumber, { numberId: number.id })).toBe(
      "409 still_restricted",
    );
    const messages = await queue(app, host, 1);
    await expectHeldBack(host, messages, { queued: 1 }, { numberId: number.id });
    app.clock.advance(4 * HOUR);
    await allSent(app, messages);
  });

  test("five failures in a row pause it, and a success in between starts the count again", async () => {
    const { host } = await hostWithNumber();
    const phone = await faultyPhone("rejected");
    await queue(app, host, 4, { phone });
    await allSent(app, await queue(app, host, 1));
    const failing = await queue(app, host, 7, { phone });
    await expect
      .poll(() => shownNumber(host))
      .toMatchObject({ pauseReason: "failures", canResume: true });
    expect(await tally(app, failing)).toEqual({ failed: 5, queued: 2 });
  });

  test("a message edited while the typing shows leaves with its new text", async () => {
    const { host } = await hostWithNumber({ minGapSeconds: 1, maxGapSeconds: 1 });
    const [message] = await queue(app, host, 1);
    await expect.poll(async () => (await reread(app, [message]))[0].numberId).not.toBeNull();
    const edited = await app.db
      .update(outbox)
      .set({ text: "معدّلة" })
      .where(and(eq(outbox.id, message.id), eq(outbox.status, "queued")))
      .returning();
    await expect.poll(() => received(app, message.phone)).toEqual([(edited[0] ?? message).text]);
  });
});
