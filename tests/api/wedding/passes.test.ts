import { and, eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { deliveredMedia, deliveriesTo } from "#server/messaging/channels/simulator/deliveries";
import { PRIORITIES } from "#server/messaging/outbox/pacing/priorities";
import { recordAnswer } from "#server/wedding/guests/answers/record-answer";
import { findInvite } from "#server/wedding/guests/find-invite";
import { queueRequestedPass } from "#server/wedding/passes/queue-pass";
import { getInvitePass } from "#shared/routes/invitation/page";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";
import { markInvited, oneInvitation } from "../../support/invitations.ts";
import { linkNumber } from "../../support/numbers.ts";
import { listGuest } from "../../support/people.ts";
import { codesIn } from "../../support/pictures.ts";

const app = useApp();

async function passesOf(guest) {
  const rows = await app.db
    .select()
    .from(outbox)
    .where(and(eq(outbox.guestId, guest.id), eq(outbox.kind, "pass")))
    .orderBy(outbox.position);
  return rows.map(({ status }) => status);
}

describe("the pass", () => {
  test("is shown, saved and sent once, however often and however fast the guest accepts", async () => {
    const { api, token, host, guest, page, answer } = await oneInvitation(
      app,
      { qrEntry: true },
      { table: "7" },
    );
    await linkNumber(app, host);
    expect(await api.refusal(getInvitePass, { token })).toBe("404 not_found");
    await Promise.all([1, 2, 3, 1, 2, 3].map((seats) => answer(true, seats)));
    await expect.poll(() => deliveriesTo(app.ctx, guest.phone)).toHaveLength(1);
    await answer(false);
    await answer(true, 2);

    expect(await passesOf(guest)).toHaveLength(1);
    expect(await page()).toContain("مقعدان، الطاولة 7");
    expect(await codesIn(await api.call(getInvitePass, { token }))).toEqual([guest.pass]);
    const [{ media }] = await deliveriesTo(app.ctx, guest.phone);
    expect(await codesIn((await deliveredMedia(app.ctx, media.id)).content)).toEqual([guest.pass]);

    await queueRequestedPass(app.ctx, await findInvite(app.ctx, token));
    await expect.poll(() => deliveriesTo(app.ctx, guest.phone)).toHaveLength(2);
  });

  test("is withdrawn when the guest declines before it leaves, and queued again on accepting", async () => {
    const { guest, answer } = await oneInvitation(app, { qrEntry: true });
    for (const attending of [true, false, true]) await answer(attending);
    expect(await passesOf(guest)).toEqual(["cancelled", "queued"]);
  });

  test("is not doubled when the guest asks for it while it is still waiting", async () => {
    const { guest, token, answer } = await oneInvitation(app, { qrEntry: true });
    await answer(true);
    await queueRequestedPass(app.ctx, await findInvite(app.ctx, token));
    expect(await passesOf(guest)).toEqual(["cancelled", "queued"]);
  });

  test("reaches those who accepted before QR entry was switched on", async () => {
    const { host, event, guest, page, answer, change } = await oneInvitation(app);
    const silent = await listGuest(app, host, event);
    for (const each of [guest, silent]) await markInvited(app, host, each, event);
    await answer(true);
    expect(await page()).not.toContain("pass.jpg");
    expect(await passesOf(guest)).toEqual([]);

    for (const qrEntry of [true, false, true]) await change({ qrEntry });
    expect(await passesOf(guest)).toEqual(["cancelled", "queued"]);
    expect(await passesOf(silent)).toEqual([]);
    const [{ priority }] = await app.db
      .select()
      .from(outbox)
      .where(and(eq(outbox.guestId, guest.id), eq(outbox.status, "queued")));
    expect(priority).toBe(PRIORITIES.reminder);
  });

  test("waits for the invitation when the host wrote the answer down first", async () => {
    const { host, event, guest, token } = await oneInvitation(app, { qrEntry: true });
    await recordAnswer(app.ctx, await findInvite(app.ctx, token), {
      attending: true,
      source: "host",
    });
    expect(await passesOf(guest)).toEqual([]);
    await markInvited(app, host, guest, event);
    expect(await passesOf(guest)).toEqual(["queued"]);
  });

  test("stays on the page for a guest invited by hand", async () => {
    const { host, event, guest, page, answer } = await oneInvitation(app, { qrEntry: true });
    await markInvited(app, host, guest, event, { byHand: true });
    await answer(true);
    expect(await passesOf(guest)).toEqual([]);
    expect(await page()).toContain("pass.jpg");
  });
});
