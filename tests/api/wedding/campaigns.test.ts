import { eq, sum } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { optOut } from "#server/messaging/outbox/messages/opt-outs";
import { DAY, later, wallTime } from "#shared/basics/dates";
import { listHandMessages, moveToHand, settleHandMessage } from "#shared/routes/campaigns/by-hand";
import * as routes from "#shared/routes/campaigns/campaigns";
import {
  approveCampaign,
  listProposals,
  proposeCampaign,
} from "#shared/routes/campaigns/proposals";
import { updateEvent } from "#shared/routes/events";
import { ledger } from "#shared/schema/ledger";
import { useApp } from "../../support/app.ts";
import { campaignOf, guestIdsOf, idsOf, many, planWedding } from "../../support/campaigns.ts";
import { linkNumber, received, setLimits } from "../../support/numbers.ts";
import { guestRow, listGuest } from "../../support/people.ts";

const app = useApp();
const inDays = (days) => later(app.clock.now(), days * DAY);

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
    expect(await wedding.call(listHandMessages)).toEqual({
      items: [],
      total: 0,
      lastSent: { id: expect.any(String), name: guest.name },
    });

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
