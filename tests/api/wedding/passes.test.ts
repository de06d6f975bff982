import { and, eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { deliveredMedia, deliveriesTo } from "#server/messaging/channels/simulator/deliveries";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { optIn, optOut } from "#server/messaging/outbox/messages/opt-outs";
import { wakeSenders } from "#server/messaging/outbox/messages/queue-messages";
import { PRIORITIES } from "#server/messaging/outbox/pacing/priorities";
import { chooseDesign } from "#server/wedding/cards/upload/replace-card";
import { recordAnswer } from "#server/wedding/guests/answers/record-answer";
import { findInvite } from "#server/wedding/guests/find-invite";
import { loadAttachment } from "#server/wedding/invitation/load-attachment";
import { COUNT_WAIT } from "#server/wedding/passes/find-owed-passes";
import { queueRequestedPass } from "#server/wedding/passes/queue-pass";
import { later } from "#shared/basics/dates";
import { resumeAccount, suspendAccount } from "#shared/routes/admin/accounts";
import { updateGuest } from "#shared/routes/guests/guests";
import { answerForGuests } from "#shared/routes/guests/selections";
import { answerInvite, getInviteCard, getInvitePass } from "#shared/routes/invitation/page";
import { events } from "#shared/schema/events";
import { guests as guestRows } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";
import { idsOf, many, planWedding } from "../../support/campaigns.ts";
import { invitedGuest } from "../../support/chats.ts";
import { markInvited, oneInvitation } from "../../support/invitations.ts";
import { linkNumber } from "../../support/numbers.ts";
import { listGuest, planEvent, signUp } from "../../support/people.ts";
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

async function invited() {
  const invitation = await oneInvitation(app, { qrEntry: true });
  await markInvited(app, invitation.host, invitation.guest, invitation.event);
  return invitation;
}

const withPasses = (list) => planWedding(app, list, { details: { qrEntry: true } });

describe("the pass", () => {
  test("is shown, saved and sent once, however often and however fast the guest accepts", async () => {
    const { api, token, host, event, guest, page, answer } = await oneInvitation(
      app,
      { qrEntry: true },
      { table: "7" },
    );
    await markInvited(app, host, guest, event);
    expect(await api.refusal(getInvitePass, { token })).toBe("404 not_found");
    await Promise.all([1, 2, 3, 1, 2, 3].map((seats) => answer(true, seats)));
    await answer(true, 2);
    await linkNumber(app, host);
    await expect.poll(() => deliveriesTo(app.ctx, guest.phone)).toHaveLength(1);
    await answer(false);
    await answer(true, 2);

    expect((await passesOf(guest)).filter((status) => status !== "cancelled")).toHaveLength(1);
    expect(await page()).toContain("مقعدان، الطاولة 7");
    expect(await codesIn(await api.call(getInvitePass, { token }))).toEqual([guest.pass]);
    const [{ media }] = await deliveriesTo(app.ctx, guest.phone);
    expect(await codesIn((await deliveredMedia(app.ctx, media.id)).content)).toEqual([guest.pass]);

    await queueRequestedPass(app.ctx, await findInvite(app.ctx, token));
    await expect.poll(() => deliveriesTo(app.ctx, guest.phone)).toHaveLength(2);
  });

  test("is withdrawn when the guest declines before it leaves, and queued again on accepting", async () => {
    const { guest, answer } = await invited();
    for (const attending of [true, false, true]) await answer(attending);
    expect(await passesOf(guest)).toEqual(["cancelled", "queued"]);
  });

  test("is not doubled when the guest asks for it while it is still waiting", async () => {
    const { guest, token, answer } = await invited();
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

describe("who is owed a pass", () => {
  test("only the guest's own act skips the pacing", async () => {
    const { guests, call, send, settle, queued } = await withPasses(many(3));
    const [early, marked, own] = guests;
    await call(answerForGuests, { guestIds: idsOf(early), attending: true });
    await send();
    await settle("invitation");
    await call(answerForGuests, { guestIds: idsOf(marked), attending: true });
    await call(answerInvite, { token: own.token, attending: true });
    expect(await queued("pass")).toMatchObject([
      { guestId: early.id, priority: PRIORITIES.reminder },
      { guestId: marked.id, priority: PRIORITIES.reminder },
      { guestId: own.id, priority: PRIORITIES.pass },
    ]);
  });

  test("nobody whose invitation has not left or was refunded, though their link works", async () => {
    const { guests, call, send, settle, queued, messages } = await withPasses();
    const [{ token, pass }] = guests;
    expect(await call(answerInvite, { token, attending: true })).toMatchObject({ pass });
    await send();
    for (const attending of [false, true]) await call(answerInvite, { token, attending });
    expect(await messages("pass")).toEqual([]);

    await settle("invitation");
    expect(await queued("pass")).toHaveLength(1);
    const [{ id }] = await messages("invitation");
    await moveMessages(app.ctx, eq(outbox.id, id), { status: "failed" });
    expect(await queued("pass")).toEqual([]);
  });

  test("a suspension or an opt-out only puts it off", async () => {
    const admin = await signUp(app, { role: "admin" });
    const { host, guests, call, send, settle, queued } = await withPasses(many(3));
    const accept = ({ token }) => call(answerInvite, { token, attending: true });
    const [before, during, stopped] = guests;
    await send();
    await settle("invitation");
    for (const guest of [before, stopped]) await accept(guest);
    await optOut(app.ctx, host.id, stopped.phone);
    await admin.api.call(suspendAccount, { accountId: host.id });
    await app.client().call(answerInvite, { token: during.token, attending: true });
    expect(await queued("pass")).toEqual([]);

    await admin.api.call(resumeAccount, { accountId: host.id });
    await optIn(app.ctx, host.id, stopped.phone);
    expect(await queued("pass")).toMatchObject([
      { guestId: before.id, priority: PRIORITIES.reminder },
      { guestId: during.id, priority: PRIORITIES.reminder },
      { guestId: stopped.id, priority: PRIORITIES.pass },
    ]);
  });

  test("it waits for the head count, but not for ever", async () => {
    const host = await signUp(app);
    await linkNumber(app, host);
    const event = await planEvent(app, host, { qrEntry: true });
    const accepts = async () => {
      const guest = await invitedGuest(app, host, event, { seats: 4 });
      expect(await guest.says("نعم")).toEqual([expect.stringContaining("كم عددكم")]);
      return guest;
    };
    const seatsSent = async ({ id }) => {
      const passes = and(eq(outbox.guestId, id), eq(outbox.kind, "pass"));
      const rows = await app.db.select().from(outbox).where(passes);
      return rows.filter(({ leftAt }) => leftAt).map(({ fields }) => fields.seats);
    };
    for (const count of ["3", "4"]) {
      const guest = await accepts();
      await guest.says(count);
      expect(await seatsSent(guest)).toEqual([count]);
    }
    const silent = await accepts();
    app.clock.advance(COUNT_WAIT);
    wakeSenders(app.ctx, host.id);
    await expect.poll(() => seatsSent(silent)).toEqual(["4"]);
  });

  test("a changed count is corrected after a pause, twice at most", async () => {
    const { guests, call, send, settle, queued } = await withPasses([{ seats: 5 }]);
    const [{ id: guestId, token }] = guests;
    const answer = (seats) => call(answerInvite, { token, attending: true, seats });
    await send();
    await settle("invitation");
    await answer(5);
    await settle("pass");
    for (const seats of [2, 5]) await answer(seats);
    expect(await queued("pass")).toEqual([]);

    await call(updateGuest, { guestId, seats: 4 });
    expect(await queued("pass")).toMatchObject([
      {
        fields: { seats: "4" },
        priority: PRIORITIES.reminder,
      },
    ]);
    const [{ notBefore }] = await queued("pass");
    expect(+notBefore).toBeGreaterThan(+later(app.clock.now(), COUNT_WAIT / 2));
    await settle("pass");
    await answer(3);
    expect(await queued("pass")).toHaveLength(1);
    await settle("pass");
    await answer(2);
    expect(await queued("pass")).toEqual([]);
  });
});

test("text that draws nothing still gives a card and a pass", async () => {
  const { api, host, event, guest, token, answer } = await invited();
  await chooseDesign(app.ctx, host.id, event.id, { design: "night" });
  await answer(true);
  for (const blank of ["ـــ", "🌹ـ\u064e", "\u3164", "\ufe73\u200c"]) {
    await app.db
      .update(guestRows)
      .set({ name: blank, title: blank })
      .where(eq(guestRows.id, guest.id));
    await app.db
      .update(events)
      .set({ sender: blank, occasion: blank, venue: blank })
      .where(eq(events.id, event.id));
    expect((await api.attempt(getInviteCard, { token })).status).toBe(200);
    const media = await loadAttachment(app.ctx, {
      attachment: "pass",
      eventId: event.id,
      guestId: guest.id,
    });
    expect(await codesIn(await media.load())).toEqual([guest.pass]);
  }
});
