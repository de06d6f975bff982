import { eq, sum } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { accountSuspended } from "../../server/accounts/signals.ts";
import { moveMessages } from "../../server/outbox/move-messages.ts";
import { optOut } from "../../server/outbox/opt-outs.ts";
import { emit } from "../../server/platform/signals.ts";
import { simulateFault } from "../../server/whatsapp/simulator/simulate-fault.ts";
import { DAY, later, wallTime } from "../../shared/dates.ts";
import { listHandMessages, moveToHand, settleHandMessage } from "../../shared/routes/by-hand.ts";
import * as routes from "../../shared/routes/campaigns.ts";
import { cancelEvent, deleteEvent, updateEvent } from "../../shared/routes/events.ts";
import { deleteGuest, updateGuest } from "../../shared/routes/guests.ts";
import { approveCampaign, listProposals, proposeCampaign } from "../../shared/routes/proposals.ts";
import { ledger } from "../../shared/schema/ledger.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import { useApp } from "../support/app.ts";
import { guestIdsOf, idsOf, planWedding } from "../support/campaigns.ts";
import { linkNumber, received, setLimits } from "../support/numbers.ts";
import { guestRow, listGuest, newPhone } from "../support/people.ts";

const app = useApp();
const many = (length) => Array.from({ length }, () => ({}));
const inDays = (days) => later(app.clock.now(), days * DAY);

async function campaignOf(wedding) {
  const [campaign] = await wedding.campaigns();
  return { campaignId: campaign.id };
}

describe("sending", () => {
  test("each guest gets their own invitation once, however often the host clicks", async () => {
    const wedding = await planWedding(app, [{ name: "سارة" }, { name: "هند" }]);
    await linkNumber(app, wedding.host);
    const clicks = await Promise.all([wedding.send(), wedding.send(), wedding.send()]);
    expect(clicks.toSorted()).toEqual([0, 0, 2]);
    await expect.poll(wedding.campaigns).toMatchObject([{ state: "done" }]);
    for (const { phone, name, inviteUrl } of wedding.guests) {
      expect(await received(app, phone)).toEqual([
        expect.stringMatching(`${name}[^]*${inviteUrl}`),
      ]);
    }
    expect(await wedding.send()).toBe(0);
    expect(await wedding.remaining()).toBe(98);
    expect(await wedding.messages("invitation", wedding.guests[0])).toMatchObject([
      { attachment: "card", fields: { name: "سارة", venue: "قاعة اللؤلؤة" } },
    ]);
  });

  test("it goes to a selection, a group or the rest, and never to a phone that opted out", async () => {
    const wedding = await planWedding(app, [{}, { group: "النساء" }, {}, {}]);
    const [one, woman, rest, stopped] = wedding.guests;
    await optOut(app.ctx, wedding.host.id, stopped.phone);
    expect(await wedding.send({ guestIds: [] })).toBe(0);
    expect(await wedding.send({ guestIds: [one.id, one.id] })).toBe(1);
    expect(await wedding.send({ group: "النساء" })).toBe(1);
    expect(await wedding.call(routes.reviewSend)).toMatchObject({
      invitees: 1,
      alreadyInvited: 2,
      optedOut: 1,
    });
    expect(await wedding.send()).toBe(1);
    expect(guestIdsOf(await wedding.queued("invitation"))).toEqual(idsOf(one, woman, rest));
    expect(await wedding.call(routes.getSendingStatus)).toMatchObject({ guests: 4, uninvited: 0 });
  });

  test("missing details are named, and too little quota queues nothing", async () => {
    const options = { account: { messageQuota: 1 }, details: { sender: "", time: null } };
    const wedding = await planWedding(app, many(2), options);
    const { status, body } = await wedding.host.api.attempt(routes.sendInvitations, {
      eventId: wedding.event.id,
    });
    expect([status, body.error.missing]).toEqual([422, ["sender", "time"]]);
    expect(body.error.message).toContain("اسم الداعي، الوقت");

    await wedding.call(updateEvent, { sender: "أبو فهد", time: "20:00" });
    expect(await wedding.refusal(routes.sendInvitations)).toBe("402 quota_too_low");
    expect(await wedding.messages("invitation")).toEqual([]);
    expect(await wedding.remaining()).toBe(1);
  });

  test("another host's guest answers 404", async () => {
    const [wedding, other] = [await planWedding(app), await planWedding(app)];
    const guestIds = idsOf(...wedding.guests, ...other.guests);
    expect(await wedding.refusal(routes.sendInvitations, { guestIds })).toBe("404 not_found");
    expect(await wedding.remaining()).toBe(100);
  });

  test("sixty sends at once on a quota of 20 queue 20", async () => {
    const wedding = await planWedding(app, many(60), { account: { messageQuota: 20 } });
    const answers = await Promise.all(
      wedding.guests.map(({ id }) => wedding.refusal(routes.sendInvitations, { guestIds: [id] })),
    );
    expect(answers.filter((answer) => answer.startsWith("200"))).toHaveLength(20);
    expect(answers.filter((answer) => answer === "402 quota_too_low")).toHaveLength(40);
    expect(await wedding.queued("invitation")).toHaveLength(20);
    expect(await wedding.remaining()).toBe(0);
    const [{ charged }] = await app.db
      .select({ charged: sum(ledger.sentDelta).mapWith(Number) })
      .from(ledger)
      .where(eq(ledger.accountId, wedding.host.id));
    expect(charged).toBe(20);
  });

  test("an Idempotency-Key repeats the first answer", async () => {
    const { host, event } = await planWedding(app);
    const options = { headers: { "idempotency-key": "first" } };
    const send = () => host.api.call(routes.sendInvitations, { eventId: event.id }, options);
    expect([await send(), await send()]).toEqual([{ queued: 1 }, { queued: 1 }]);
  });

  test("the review says when the last will leave, and warns when that is late", async () => {
    const wedding = await planWedding(app, many(4));
    const outlook = async () => (await wedding.call(routes.reviewSend)).outlook;
    expect(await outlook()).toEqual({ lastLeavesAt: null, warning: "no_number" });
    await linkNumber(app, wedding.host);
    await setLimits(app, { dailyCap: 1 });
    await expect.poll(outlook).toEqual({
      lastLeavesAt: expect.stringContaining(wallTime(inDays(2), "UTC").date),
      warning: null,
    });
    for (const [days, warning] of [
      [4, "too_close"],
      [2, "too_late"],
    ]) {
      await wedding.call(updateEvent, { date: wallTime(inDays(days), "Asia/Riyadh").date });
      expect(await outlook()).toMatchObject({ warning });
    }
    await wedding.send();
    expect(await wedding.campaigns()).toMatchObject([{ lastLeavesAt: expect.any(String) }]);
    await wedding.call(routes.cancelCampaign, await campaignOf(wedding));
  });
});

describe("steering a campaign", () => {
  test("a scheduled one waits for its time, unless the host starts it", async () => {
    const wedding = await planWedding(app);
    await linkNumber(app, wedding.host);
    const at = (days) => ({ sendAt: inDays(days).toISOString() });
    expect(await wedding.refusal(routes.sendInvitations, at(-1))).toBe("422 send_time_past");
    expect(await wedding.refusal(routes.sendInvitations, at(31))).toBe("422 send_time_late");
    const { sendAt } = at(3);
    await wedding.send({ sendAt });
    expect(await wedding.campaigns()).toMatchObject([{ state: "scheduled", sendAt }]);
    expect(await wedding.queued("invitation")).toMatchObject([{ notBefore: new Date(sendAt) }]);
    await wedding.call(routes.startCampaign, await campaignOf(wedding));
    await expect.poll(() => received(app, wedding.guests[0].phone)).toHaveLength(1);
  });

  test("a paused one is passed over until it is resumed", async () => {
    const wedding = await planWedding(app);
    await wedding.send();
    const paused = await campaignOf(wedding);
    await wedding.call(routes.pauseCampaign, paused);
    await linkNumber(app, wedding.host);
    const latecomer = await listGuest(app, wedding.host, wedding.event);
    await wedding.send();
    await expect.poll(() => received(app, latecomer.phone)).toHaveLength(1);
    expect(await received(app, wedding.guests[0].phone)).toEqual([]);
    await wedding.call(routes.resumeCampaign, paused);
    await expect.poll(() => received(app, wedding.guests[0].phone)).toHaveLength(1);
  });

  test("cancelling refunds what has not left, even one that comes back from a number", async () => {
    const wedding = await planWedding(app, many(3));
    const [gone, inHand] = wedding.guests;
    await wedding.send();
    await wedding.settle("invitation", "sent", gone);
    await wedding.settle("invitation", "sending", inHand);
    const campaign = await campaignOf(wedding);
    await wedding.call(routes.cancelCampaign, campaign);
    await moveMessages(app.ctx, eq(outbox.guestId, inHand.id), { status: "queued" });
    expect(await wedding.remaining()).toBe(99);
    expect(await wedding.refusal(routes.resumeCampaign, campaign)).toBe("409 campaign_cancelled");
    expect(await wedding.send()).toBe(2);
  });

  test("another host's answers 404 on every route", async () => {
    const [wedding, stranger] = [await planWedding(app), await planWedding(app, [])];
    await wedding.send();
    const campaign = await campaignOf(wedding);
    for (const route of [...Object.values(routes), moveToHand, approveCampaign]) {
      if (!route.path?.includes(":campaignId")) continue;
      const refusal = await stranger.refusal(route, { ...route.example, ...campaign });
      expect(refusal, route.path).toBe("404 not_found");
    }
  });

  test("the failed are listed with their reason and retried once", async () => {
    const wedding = await planWedding(app, many(2));
    const [absent] = wedding.guests;
    await simulateFault(app.ctx, absent.phone, "not_on_whatsapp");
    await linkNumber(app, wedding.host);
    await wedding.send();
    await expect
      .poll(wedding.campaigns)
      .toMatchObject([{ state: "done", progress: { failed: 1 } }]);
    const campaign = await campaignOf(wedding);
    const { items } = await wedding.call(routes.listUndelivered, { ...campaign, status: "failed" });
    expect(items).toMatchObject([{ guestId: absent.id, reason: "not_on_whatsapp" }]);

    await simulateFault(app.ctx, absent.phone, null);
    await Promise.all([1, 2].map(() => wedding.call(routes.retryFailed, campaign)));
    await expect
      .poll(wedding.campaigns)
      .toMatchObject([{ state: "done", progress: { failed: 0 } }]);
    expect(await received(app, absent.phone)).toHaveLength(1);
    expect(await wedding.remaining()).toBe(98);
  });

  test("an unknown one goes again only by choice, and not once its receipt has come", async () => {
    const wedding = await planWedding(app, many(2));
    const [chosen] = wedding.guests;
    await wedding.send();
    await wedding.settle("invitation", "unknown");
    const campaign = await campaignOf(wedding);
    expect(await wedding.send()).toBe(0);
    expect(await wedding.call(routes.retryFailed, campaign)).toEqual({ queued: 0 });

    const resend = () => wedding.call(routes.resendUnknown, { ...campaign, guestIds: [chosen.id] });
    await Promise.all([resend(), resend()]);
    expect(guestIdsOf(await wedding.queued("invitation"))).toEqual([chosen.id]);
    expect(await wedding.remaining()).toBe(97);

    const [first] = await wedding.messages("invitation", chosen);
    await moveMessages(app.ctx, eq(outbox.id, first.id), { status: "delivered" });
    expect(await wedding.queued("invitation")).toEqual([]);
    expect(await wedding.remaining()).toBe(98);
    expect(await guestRow(app, chosen)).toMatchObject({ delivery: "delivered" });
  });
});

test("a guest whose unknown invitation was about to be repeated still hears of a cancellation", async () => {
  const wedding = await planWedding(app);
  await wedding.send();
  await wedding.settle("invitation", "unknown");
  const guestIds = idsOf(...wedding.guests);
  await wedding.call(routes.resendUnknown, { ...(await campaignOf(wedding)), guestIds });
  await wedding.call(cancelEvent);
  expect(guestIdsOf(await wedding.queued("cancellation"))).toEqual(guestIds);
  expect(await guestRow(app, wedding.guests[0])).toMatchObject({ delivery: "unknown" });
});

describe("a queue that waits", () => {
  test("is rewritten when the event or a guest is edited", async () => {
    const wedding = await planWedding(app, many(2));
    const [edited, inHand] = wedding.guests;
    await wedding.send();
    await wedding.settle("invitation", "sending", inHand);
    await wedding.call(updateEvent, { venue: "قصر الثريا" });
    const phone = newPhone();
    await wedding.call(updateGuest, { guestId: edited.id, name: "Sara", language: "en", phone });
    await moveMessages(app.ctx, eq(outbox.guestId, inHand.id), { status: "queued" });

    const fields = { venue: "قصر الثريا" };
    expect(await wedding.queued("invitation")).toMatchObject([
      { phone, language: "en", fields, text: expect.stringMatching(/Dear Sara.*قصر الثريا/s) },
      { fields, text: expect.stringContaining("قصر الثريا") },
    ]);
    expect(await wedding.queued("change")).toEqual([]);
    expect(await wedding.remaining()).toBe(98);
  });

  test("holds its invitations while the event has no date", async () => {
    const wedding = await planWedding(app);
    await wedding.send();
    await wedding.call(updateEvent, { date: null });
    await wedding.call(routes.resumeCampaign, await campaignOf(wedding));
    expect(await wedding.campaigns()).toMatchObject([{ state: "awaiting_details" }]);
    await linkNumber(app, wedding.host);
    await wedding.call(updateEvent, { date: "2031-09-09" });
    await expect
      .poll(() => received(app, wedding.guests[0].phone))
      .toEqual([expect.stringContaining("9 سبتمبر 2031")]);
  });

  test.each([
    ["the guest is deleted", ({ call, guests }) => call(deleteGuest, { guestId: guests[0].id })],
    ["the event is cancelled", ({ call }) => call(cancelEvent)],
    ["the event is deleted", ({ call }) => call(deleteEvent)],
    ["the host is suspended", ({ host }) => emit(app.ctx, accountSuspended, { account: host })],
  ])("stops and is refunded when %s", async (_what, happen) => {
    const wedding = await planWedding(app);
    await wedding.send();
    await happen(wedding);
    expect(await wedding.queued("invitation")).toEqual([]);
    expect(await wedding.remaining()).toBe(100);
  });
});

test("what a suspension stopped can be retried afterwards", async () => {
  const wedding = await planWedding(app);
  await wedding.send();
  await emit(app.ctx, accountSuspended, { account: wedding.host });
  expect(await wedding.call(routes.retryFailed, await campaignOf(wedding))).toEqual({ queued: 1 });
});

describe("send it myself", () => {
  test("charges, opens wa.me with the personal text, and counts the first word only", async () => {
    const wedding = await planWedding(app, [{ name: "سارة & هند" }, {}]);
    const [guest] = wedding.guests;
    await wedding.send({ byHand: true });
    expect(await wedding.remaining()).toBe(98);
    const { items } = await wedding.call(listHandMessages);
    const url = new URL(items[0].whatsAppUrl);
    expect(url.origin + url.pathname).toBe(`https://wa.me/${guest.phone.slice(1)}`);
    expect(url.searchParams.get("text")).toMatch(new RegExp(`سارة & هند[^]*${guest.inviteUrl}`));

    const settle = ({ id }, outcome) => wedding.call(settleHandMessage, { messageId: id, outcome });
    await settle(items[0], "sent");
    await settle(items[0], "not_on_whatsapp");
    await settle(items[1], "not_on_whatsapp");
    expect(await guestRow(app, guest)).toMatchObject({ delivery: "sent" });
    expect(await wedding.remaining()).toBe(99);
    expect(await wedding.call(listHandMessages)).toEqual({ items: [], total: 0 });

    const stranger = await planWedding(app);
    const args = { messageId: items[0].id, outcome: "sent" };
    expect(await stranger.refusal(settleHandMessage, args)).toBe("404 not_found");
  });

  test("takes over a paused, scheduled queue at no charge, and no number sends it", async () => {
    const wedding = await planWedding(app, many(2));
    await wedding.send({ guestIds: idsOf(wedding.guests[0]), sendAt: inDays(2).toISOString() });
    const campaign = await campaignOf(wedding);
    await wedding.call(routes.pauseCampaign, campaign);
    expect(await wedding.call(moveToHand, campaign)).toEqual({ moved: 1 });
    expect(await wedding.remaining()).toBe(99);

    await linkNumber(app, wedding.host);
    await wedding.send();
    await expect.poll(() => received(app, wedding.guests[1].phone)).toHaveLength(1);
    const { items } = await wedding.call(listHandMessages);
    expect(items).toMatchObject([{ text: expect.not.stringContaining("*1*") }]);
  });
});

describe("a proposed campaign", () => {
  test("costs and sends nothing until the host approves it, and then once", async () => {
    const wedding = await planWedding(app, many(2));
    const { id: campaignId } = await wedding.call(proposeCampaign);
    expect(await wedding.call(proposeCampaign)).toMatchObject({ id: campaignId });
    for (const route of [routes.resumeCampaign, routes.startCampaign, moveToHand]) {
      expect(await wedding.refusal(route, { campaignId })).toBe("409 campaign_proposed");
    }
    expect(await wedding.messages("invitation")).toEqual([]);
    expect(await wedding.remaining()).toBe(100);

    await listGuest(app, wedding.host, wedding.event);
    await wedding.send({ guestIds: idsOf(wedding.guests[0]) });
    const approve = async () => (await wedding.call(approveCampaign, { campaignId })).queued;
    expect((await Promise.all([approve(), approve()])).toSorted()).toEqual([0, 1]);
    expect(guestIdsOf(await wedding.queued("invitation"))).toEqual(idsOf(...wedding.guests));
    expect(approveCampaign.cookieOnly).toBe(true);
  });

  test("stays a proposal on too little quota, and is gone once turned down", async () => {
    const wedding = await planWedding(app, many(2), { account: { messageQuota: 1 } });
    const { id: campaignId } = await wedding.call(proposeCampaign);
    expect(await wedding.refusal(approveCampaign, { campaignId })).toBe("402 quota_too_low");
    expect(await wedding.call(listProposals)).toMatchObject({ total: 1 });
    await wedding.call(routes.cancelCampaign, { campaignId });
    expect(await wedding.call(listProposals)).toMatchObject({ total: 0 });
    expect(await wedding.refusal(approveCampaign, { campaignId })).toBe("409 campaign_cancelled");
  });
});
