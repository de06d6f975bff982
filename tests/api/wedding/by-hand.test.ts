import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { optOut } from "#server/messaging/outbox/messages/opt-outs";
import { HOUR, later, MINUTE } from "#shared/basics/dates";
import * as routes from "#shared/routes/campaigns/by-hand";
import { sendCustomMessage } from "#shared/routes/campaigns/follow-ups";
import { cancelEvent, updateEvent } from "#shared/routes/events";
import { updateGuest } from "#shared/routes/guests/guests";
import { answerInvite } from "#shared/routes/invitation/page";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";
import { idsOf, many, planWedding } from "../../support/campaigns.ts";
import { linkNumber, received } from "../../support/numbers.ts";
import { guestRow, newPhone } from "../../support/people.ts";

const app = useApp();
const wait = (milliseconds) => app.clock.set(later(app.clock.now(), milliseconds));

/** A wedding whose invitations all wait on the by-hand list. */
async function byHand(count, options) {
  const wedding = await planWedding(app, many(count), options);
  await wedding.send({ byHand: true });
  const messages = (await wedding.queued("invitation")).map(({ id }) => ({ messageId: id }));
  const mark = (message, outcome = "sent") =>
    wedding.call(routes.settleHandMessage, { ...message, outcome });
  return { ...wedding, listed: messages, mark, list: () => wedding.call(routes.listHandMessages) };
}

describe("undo", () => {
  test("returns the guest to the list with their charge, and withdraws what followed", async () => {
    const wedding = await byHand(2);
    const [first] = wedding.listed;
    await wedding.call(routes.openHandMessage, first);
    expect(await wedding.list()).toMatchObject({ items: [{ opened: true }, { opened: false }] });
    await wedding.mark(first);
    await wedding.call(updateEvent, { venue: "قصر الثريا" });
    expect(await wedding.queued("change")).toHaveLength(1);
    expect((await wedding.list()).lastSent.id).toBe(first.messageId);

    await Promise.all([1, 2].map(() => wedding.call(routes.undoHandMessage, first)));
    const { items, lastSent } = await wedding.list();
    expect(items.map(({ kind }) => kind)).toEqual(["invitation", "invitation"]);
    expect(items[0]).toMatchObject({ opened: false, text: expect.stringContaining("قصر الثريا") });
    expect(lastSent).toBeNull();
    expect(await guestRow(app, wedding.guests[0])).toMatchObject({
      delivery: "queued",
      via: "hand",
    });
    expect(await wedding.remaining()).toBe(98);
    await wedding.mark(first, "not_on_whatsapp");
    expect(await wedding.refusal(routes.undoHandMessage, first)).toBe("409 too_late_to_undo");
    expect(await wedding.remaining()).toBe(99);
  });

  test("is refused after an answer, an opt-out, another phone or an hour", async () => {
    const wedding = await byHand(4);
    const [answers, leaves, changes] = wedding.guests;
    for (const message of wedding.listed) await wedding.mark(message);
    wait(MINUTE);
    await app.client().call(answerInvite, { token: answers.token, attending: true });
    await optOut(app.ctx, wedding.host.id, leaves.phone);
    await wedding.call(updateGuest, { guestId: changes.id, phone: newPhone() });
    const undo = (message) => wedding.refusal(routes.undoHandMessage, message);
    for (const message of wedding.listed.slice(0, 3))
      expect(await undo(message)).toMatch(/^40[49]/);
    expect((await wedding.list()).lastSent.id).toBe(wedding.listed[3].messageId);
    wait(HOUR);
    expect(await undo(wedding.listed[3])).toBe("409 too_late_to_undo");
    expect(await wedding.queued("invitation")).toEqual([]);
  });

  test("after a cancellation refunds the invitation, and tells that guest nothing", async () => {
    const wedding = await byHand(1);
    await wedding.mark(wedding.listed[0]);
    await wedding.call(cancelEvent);
    await wedding.call(routes.undoHandMessage, wedding.listed[0]);
    expect((await wedding.list()).total).toBe(0);
    expect(await wedding.remaining()).toBe(100);
  });
});

describe("moving guests", () => {
  test("to the list takes what waits and invites the rest, once, but nothing that left", async () => {
    const wedding = await planWedding(app, many(5), { account: { messageQuota: 4 } });
    const [waits, unknown, unchosen, uninvited] = wedding.guests;
    await wedding.send({ guestIds: idsOf(waits, unknown, unchosen) });
    await wedding.settle("invitation", "unknown", unknown);
    expect(await wedding.refusal(routes.moveGuests, { to: "hand" })).toBe("402 quota_too_low");

    const move = { to: "hand", guestIds: idsOf(waits, unknown, uninvited) };
    expect(await wedding.call(routes.reviewGuestMove, move)).toMatchObject({
      ways: [{ via: "hand", messages: 2 }],
      newInvitations: 1,
    });
    const answers = await Promise.all([1, 2].map(() => wedding.call(routes.moveGuests, move)));
    expect(answers.map(({ moved }) => moved).sort()).toEqual([0, 2]);
    const { items } = await wedding.call(routes.listHandMessages);
    expect(items.map(({ guestId }) => guestId)).toEqual(idsOf(waits, uninvited));
    expect(items[0].text).not.toContain("إيقاف");
    expect(await wedding.remaining()).toBe(0);
  });

  test("back to a plan leaves out the opened, the opted out and ways that have failed", async () => {
    const wedding = await byHand(4);
    const [returns, , leaves] = wedding.guests;
    const move = { to: "plan" };
    expect(await wedding.call(routes.moveGuests, move)).toEqual({ moved: 0 });
    await linkNumber(app, wedding.host);
    await wedding.call(routes.openHandMessage, wedding.listed[1]);
    await optOut(app.ctx, wedding.host.id, leaves.phone);
    const refused = eq(outbox.id, wedding.listed[3].messageId);
    await app.db
      .update(outbox)
      .set({ ruledOut: ["own"] })
      .where(refused);

    const review = await wedding.call(routes.reviewGuestMove, move);
    expect(review).toMatchObject({ ways: [{ via: "own", messages: 1 }], staying: 2 });
    expect(await wedding.call(routes.moveGuests, move)).toEqual({ moved: 1 });
    await expect.poll(() => received(app, returns.phone)).toEqual([review.text]);
    expect(review.text).toContain("إيقاف");
    expect((await wedding.list()).total).toBe(2);
    expect(await wedding.remaining()).toBe(97);
  });

  test("a later message returns only if a number invited its guest, and no sixth notice", async () => {
    const wedding = await planWedding(app, many(2));
    const [byNumber, byHost] = wedding.guests;
    await wedding.send({ guestIds: [byHost.id], byHand: true });
    await wedding.send();
    await wedding.settle("invitation");
    for (const venue of ["أ", "ب", "ج", "د", "هـ"]) {
      await wedding.call(updateEvent, { venue: `قاعة ${venue}` });
      await wedding.settle("change");
    }
    await wedding.call(updateEvent, { venue: "قاعة و" });
    await wedding.call(sendCustomMessage, { text: "المواقف خلف القاعة" });
    expect(await wedding.call(routes.moveGuests, { to: "hand" })).toEqual({ moved: 1 });
    await linkNumber(app, wedding.host);
    expect(await wedding.call(routes.moveGuests, { to: "plan" })).toEqual({ moved: 1 });
    await expect
      .poll(() => received(app, byNumber.phone))
      .toEqual([expect.stringContaining("المواقف")]);
    const { items } = await wedding.call(routes.listHandMessages);
    expect(items.map(({ kind }) => kind)).toEqual(["change", "change", "custom"]);
  });
});
