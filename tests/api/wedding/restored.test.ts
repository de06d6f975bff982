import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { simulateFault } from "#server/messaging/channels/simulator/simulate-fault";
import { deferMessage } from "#server/messaging/outbox/messages/defer-message";
import { markQueuedUnknown } from "#server/messaging/outbox/messages/mark-queued-unknown";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { DAY, later, SECOND } from "#shared/basics/dates";
import { cancelCampaign, pauseCampaign, resendUnknown } from "#shared/routes/campaigns/campaigns";
import { resendRestored, reviewRestored } from "#shared/routes/campaigns/restored";
import { answerForGuest } from "#shared/routes/guests/guests";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";
import { campaignOf, guestIdsOf, idsOf, many, planWedding } from "../../support/campaigns.ts";
import { linkNumber, received, setLimits } from "../../support/numbers.ts";
import { guestRow } from "../../support/people.ts";

const app = useApp();

/** What `invatna restore` does to a queue, with a backup that is a minute old. */
const restore = () => markQueuedUnknown(app.ctx, later(app.clock.now(), -65 * SECOND));

test("one call resends every campaign's restored invitations, with no quota left", async () => {
  const wedding = await planWedding(app, many(3), { account: { messageQuota: 3 } });
  const [first, second, answered] = wedding.guests;
  await wedding.send({ guestIds: [first.id] });
  await wedding.send();
  await restore();
  await wedding.call(answerForGuest, { guestId: answered.id, attending: false });
  expect(await wedding.call(reviewRestored)).toEqual({ invitations: 2, mayHaveLeft: 2 });

  const clicks = await Promise.all([1, 2].map(() => wedding.call(resendRestored)));
  expect(clicks.map(({ queued }) => queued).sort()).toEqual([0, 2]);
  expect(guestIdsOf(await wedding.queued("invitation"))).toEqual(idsOf(first, second));
  expect(await wedding.remaining()).toBe(0);
});

test("a free resend refunds nothing, outlasts a second restore, and is spent by leaving", async () => {
  const wedding = await planWedding(app);
  await wedding.send();
  const campaign = await campaignOf(wedding);
  await restore();
  await wedding.call(resendRestored);
  await wedding.call(cancelCampaign, campaign);
  expect(await wedding.remaining()).toBe(99);

  expect(await wedding.call(resendRestored)).toEqual({ queued: 1 });
  await restore();
  const resend = () =>
    wedding.call(resendUnknown, { ...campaign, guestIds: idsOf(...wedding.guests) });
  expect(await resend()).toEqual({ queued: 1 });
  expect(await wedding.remaining()).toBe(99);

  await wedding.settle("invitation", "unknown");
  expect(await wedding.call(resendRestored)).toEqual({ queued: 0 });
  expect(await resend()).toEqual({ queued: 1 });
  expect(await wedding.remaining()).toBe(98);
});

test("what the first release marked is free too, and a phone with no WhatsApp is refunded", async () => {
  const wedding = await planWedding(app, many(2));
  const [present, absent] = wedding.guests;
  await wedding.send();
  for (const status of ["sending", "unknown"])
    await moveMessages(app.ctx, eq(outbox.eventId, wedding.event.id), { status });
  expect(await wedding.call(reviewRestored)).toEqual({ invitations: 2, mayHaveLeft: 2 });

  await wedding.call(resendRestored);
  await restore();
  await wedding.call(resendRestored);
  expect(await wedding.remaining()).toBe(98);
  await simulateFault(app.ctx, absent.phone, "not_on_whatsapp");
  await linkNumber(app, wedding.host);
  await expect.poll(() => guestRow(app, absent)).toMatchObject({ delivery: "failed" });
  expect(await received(app, present.phone)).toHaveLength(1);
  expect(await wedding.remaining()).toBe(99);
});

test("no more can have left than the number's gaps allowed since the backup", async () => {
  const wedding = await planWedding(app, many(6));
  await wedding.send();
  await wedding.call(pauseCampaign, await campaignOf(wedding));
  await linkNumber(app, wedding.host);
  await setLimits(app, { minGapSeconds: 30, maxGapSeconds: 45 });
  await restore();
  // One in hand, and one each at 0, 30 and 60 seconds.
  expect(await wedding.call(reviewRestored)).toEqual({ invitations: 6, mayHaveLeft: 4 });
});

test("what a channel had put off may have left since the backup, unlike what is scheduled", async () => {
  const wedding = await planWedding(app, many(2));
  const tomorrow = later(app.clock.now(), DAY);
  await wedding.send({ guestIds: [wedding.guests[0].id] });
  const [{ id }] = await wedding.queued("invitation");
  await deferMessage(app.ctx, eq(outbox.id, id), { cause: "template_held", afterMs: DAY });
  await wedding.send({ sendAt: tomorrow.toISOString() });
  await restore();
  const statuses = (await wedding.messages("invitation")).map(({ status }) => status);
  expect(statuses).toEqual(["unknown", "queued"]);
});
