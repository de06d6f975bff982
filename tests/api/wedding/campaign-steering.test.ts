import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { accountSuspended } from "#server/accounts/signals";
import { simulateFault } from "#server/messaging/channels/simulator/simulate-fault";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { emit } from "#server/platform/signals";
import { DAY, later } from "#shared/basics/dates";
import { moveToHand } from "#shared/routes/campaigns/by-hand";
import * as routes from "#shared/routes/campaigns/campaigns";
import { approveCampaign } from "#shared/routes/campaigns/proposals";
import { cancelEvent, deleteEvent, updateEvent } from "#shared/routes/events";
import { deleteGuest, updateGuest } from "#shared/routes/guests/guests";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";
import { campaignOf, guestIdsOf, idsOf, many, planWedding } from "../../support/campaigns.ts";
import { linkNumber, received } from "../../support/numbers.ts";
import { guestRow, listGuest, newPhone } from "../../support/people.ts";

const app = useApp();
const inDays = (days) => later(app.clock.now(), days * DAY);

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
