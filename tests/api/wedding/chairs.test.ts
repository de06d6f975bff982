import { and, eq, like } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { creditDeclines, creditLateJob } from "#server/wedding/chairs/credit-declines";
import { inviteReservesJob } from "#server/wedding/chairs/invite-by-itself";
import { later, MINUTE } from "#shared/basics/dates";
import { setReplacementShare } from "#shared/routes/admin/replacement-credit";
import { reviewSend, sendInvitations } from "#shared/routes/campaigns/campaigns";
import * as chairs from "#shared/routes/chairs";
import { addCohost } from "#shared/routes/cohosts";
import { getPrintList } from "#shared/routes/door/host";
import { syncDoor } from "#shared/routes/door/staff";
import { cancelEvent, updateEvent } from "#shared/routes/events";
import { getFigures } from "#shared/routes/guests/figures";
import { deleteGuest, exportGuests, updateGuest } from "#shared/routes/guests/guests";
import { answerInvite } from "#shared/routes/invitation/page";
import { createSection } from "#shared/routes/sections";
import { accounts } from "#shared/schema/accounts";
import { ledger } from "#shared/schema/ledger";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";
import { guestIdsOf, idsOf, many, planWedding } from "../../support/campaigns.ts";
import { openDoor } from "../../support/door.ts";
import { setLimits } from "../../support/numbers.ts";
import { guestRow, listGuest, newPhone, signUp } from "../../support/people.ts";

const app = useApp({ env: { ROLE: "web" } });

const answer = ({ token }, attending, seats) =>
  app.client().call(answerInvite, { token, attending, seats });
const reserve = (seats = 1, details = {}) => ({ seats, reserve: true, ...details });

/** Its main list has been invited. */
async function invited(list, capacity, account) {
  const wedding = await planWedding(app, list, { details: { capacity }, account });
  await wedding.send();
  await wedding.settle("invitation");
  return wedding;
}

const waitingIds = async (wedding) => guestIdsOf(await wedding.queued("invitation"));

describe("seats", () => {
  test("an event with no capacity has nothing to show or warn of", async () => {
    const { call } = await planWedding(app, [{ seats: 9 }, reserve()]);
    expect(await call(chairs.getChairs)).toMatchObject({ rooms: [], nextIds: [] });
    expect((await call(reviewSend)).overCapacity).toEqual([]);
  });

  test("each section is counted by itself, and a full one warns but refuses nobody", async () => {
    const { call, send, host, event } = await planWedding(app, [], { details: { capacity: 10 } });
    const men = await call(createSection, { name: "الرجال", capacity: 4 });
    const women = await call(createSection, { name: "النساء" });
    const add = ({ id }, seats) => listGuest(app, host, event, { sectionId: id, seats });
    const [first, second, third] = [await add(men, 3), await add(men, 3), await add(women, 4)];
    await add(women, 2);
    expect((await call(reviewSend)).overCapacity).toEqual([
      { sectionId: men.id, name: "الرجال", over: 2 },
    ]);
    await send();
    await Promise.all([answer(first, true), answer(second, true), answer(third, true, 1)]);
    expect((await call(chairs.getChairs)).rooms).toMatchObject([
      { name: "الرجال", capacity: 4, accepted: 6, waiting: 0, free: 0, over: 2 },
      { name: "النساء", capacity: 10, accepted: 1, waiting: 2, free: 7, over: 0 },
    ]);
  });
});

describe("the reserve list", () => {
  test("is left out of every send and of the figures", async () => {
    const { call, send, guests } = await planWedding(app, [{ seats: 2 }, reserve(3)]);
    expect(guests.map((guest) => guest.reserve)).toEqual([false, true]);
    expect(await call(reviewSend)).toMatchObject({ invitees: 1, reserves: 1, alreadyInvited: 0 });
    expect(await call(getFigures)).toMatchObject({
      guests: 1,
      seats: 2,
      notInvited: 1,
      reserves: 1,
    });
    expect(await send({ guestIds: idsOf(guests[1]) })).toBe(0);
    expect(await send({ byHand: true })).toBe(1);
  });

  test("is not known at the door, and is marked in the export", async () => {
    const list = [{ name: "هند" }, reserve(1, { name: "لطيفة" })];
    const { call, host, event } = await planWedding(app, list, { details: { qrEntry: true } });
    const door = await openDoor(app, host, event);
    for (const shown of [
      await door.api.call(syncDoor, syncDoor.example),
      await call(getPrintList),
    ]) {
      expect(JSON.stringify(shown)).toContain("هند");
      expect(JSON.stringify(shown)).not.toContain("لطيفة");
    }
    const file = String(await call(exportGuests, { format: "csv" }));
    expect(file.split("\n").filter((row) => row.includes("احتياط"))).toEqual([
      expect.stringContaining("لطيفة"),
    ]);
  });

  test("keeps the host's order, and takes nobody who was invited", async () => {
    const { call, refusal, send, guests } = await planWedding(app, [{}, {}, reserve(), reserve()]);
    const [sent, moved, first, second] = guests;
    const order = async () => idsOf(...(await call(chairs.listReserves)).items);
    await send({ guestIds: [sent.id] });
    expect(
      await call(chairs.moveReserves, { guestIds: idsOf(sent, moved), reserve: true }),
    ).toEqual({
      moved: 1,
      alreadyInvited: 1,
    });
    expect(await order()).toEqual(idsOf(first, second, moved));
    await call(chairs.placeReserves, { guestIds: [moved.id], place: 2 });
    expect(await order()).toEqual(idsOf(first, moved, second));
    await call(updateGuest, { guestId: first.id, reserve: false });
    expect(await order()).toEqual(idsOf(moved, second));
    expect(await refusal(updateGuest, { guestId: sent.id, reserve: true })).toContain(
      "already_invited",
    );
  });

  test("a reserve who was given their link and accepts is a guest like any other", async () => {
    const { guests } = await planWedding(app, [reserve(2)], { details: { capacity: 1 } });
    expect(await (await fetch(guests[0].inviteUrl)).text()).not.toMatch(/احتياط|reserve\b/);
    await answer(guests[0], true);
    expect(await guestRow(app, guests[0])).toMatchObject({ reserve: false, acceptedSeats: 2 });
  });

  test("offers the next who fit, and two presses at once invite them once", async () => {
    const wedding = await invited([{ seats: 4 }, reserve(4), reserve(2), reserve(2), reserve()], 4);
    const { call, guests } = wedding;
    const [main, , two, , one] = guests;
    expect((await call(chairs.getChairs)).nextIds).toEqual([]);
    await answer(main, true, 1);
    const review = await call(chairs.reviewReserves);
    const guestIds = idsOf(...review.guests);
    expect(guestIds).toEqual(idsOf(two, one));
    expect(review.sends[0].plan[0].message.text).toContain(two.token);
    const presses = await Promise.all([1, 2].map(() => call(chairs.inviteReserves, { guestIds })));
    expect(presses.map(({ queued }) => queued).sort()).toEqual([0, 2]);
    expect(await waitingIds(wedding)).toEqual(guestIds);
  });

  test("two reserves cannot race for one seat, or take one kept for the main list", async () => {
    const wedding = await planWedding(app, [{}, reserve(), reserve()], {
      details: { capacity: 2 },
    });
    const presses = await Promise.allSettled(
      wedding.guests
        .slice(1)
        .map(({ id }) => wedding.call(chairs.inviteReserves, { guestIds: [id] })),
    );
    expect(presses.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect(await waitingIds(wedding)).toHaveLength(1);
  });
});

describe("inviting reserves by themselves", () => {
  beforeAll(() => setLimits(app));

  async function automatic(capacity = 1, account = undefined) {
    const wedding = await invited([{}, reserve(), reserve()], capacity, account);
    await wedding.call(chairs.setReservePlan, { autoInvite: true });
    return wedding;
  }
  function afterMinutes(minutes) {
    app.clock.advance(minutes * MINUTE);
    return Promise.all([app.runJob(inviteReservesJob), app.runJob(inviteReservesJob)]);
  }
  const noticesOf = ({ event }) =>
    app.db
      .select()
      .from(outbox)
      .where(like(outbox.onceKey, `reserves:${event.id}:%`));

  test("waits for a decline to settle, then invites the first, once", async () => {
    const wedding = await automatic();
    const [main, first] = wedding.guests;
    await answer(main, false);
    await afterMinutes(5);
    await answer(main, true);
    await afterMinutes(11);
    expect(await waitingIds(wedding)).toEqual([]);
    await answer(main, false);
    await afterMinutes(11);
    expect(await waitingIds(wedding)).toEqual([first.id]);
    expect(await noticesOf(wedding)).toHaveLength(1);
    await answer(main, true);
    expect((await wedding.call(chairs.getChairs)).rooms).toMatchObject([{ accepted: 1, over: 1 }]);
  });

  test("does not fill a room in which no answer has freed a seat", async () => {
    const wedding = await automatic(50);
    await afterMinutes(11);
    expect(await waitingIds(wedding)).toEqual([]);
  });

  test.each(
    Object.entries({
      "the host turned it off": ({ call }) => call(chairs.setReservePlan, { autoInvite: false }),
      "the deadline has passed": ({ call }) =>
        call(updateEvent, { rsvpDeadline: later(app.clock.now(), MINUTE).toISOString() }),
      "the event is cancelled": ({ call }) => call(cancelEvent),
      "the host is suspended": ({ host }) =>
        app.db.update(accounts).set({ suspension: "admin" }).where(eq(accounts.id, host.id)),
    }),
  )("invites nobody once %s", async (_, happen) => {
    const wedding = await automatic();
    await answer(wedding.guests[0], false);
    await happen(wedding);
    await afterMinutes(11);
    expect(await guestRow(app, wedding.guests[1])).toMatchObject({ reserve: true, delivery: null });
  });

  test("tells a host who has no quota, and goes on after a top-up", async () => {
    const wedding = await automatic(1, { messageQuota: 1 });
    await answer(wedding.guests[0], false);
    await afterMinutes(11);
    expect(await waitingIds(wedding)).toEqual([]);
    expect(await noticesOf(wedding)).toMatchObject([
      { phone: wedding.host.phone, text: expect.stringContaining("الرصيد لا يكفي") },
    ]);
    const accountId = wedding.host.id;
    await changeQuota(app.ctx, {
      accountId,
      kind: "grant",
      cause: `top-up:${accountId}`,
      to: () => ({ messageQuota: 5 }),
    });
    await afterMinutes(5);
    expect(await waitingIds(wedding)).toEqual([wedding.guests[1].id]);
  });
});

describe("replacement credit", () => {
  async function setShare(percent) {
    const admin = await signUp(app, { role: "admin" });
    await admin.api.call(setReplacementShare, { percent });
  }
  const creditsOf = ({ host }) =>
    app.db.$count(ledger, and(eq(ledger.accountId, host.id), eq(ledger.kind, "replacement")));
  async function decline({ event }, guest) {
    await answer(guest, false);
    await creditDeclines(app.ctx, event.id);
  }

  test("is off until the admin sets a share", async () => {
    const wedding = await invited(many(2));
    await decline(wedding, wedding.guests[0]);
    expect(await wedding.remaining()).toBe(98);
    await setShare(50);
    await app.runJob(creditLateJob);
    expect(await wedding.remaining()).toBe(99);
  });

  test("declines at once stop at the share", async () => {
    await setShare(35);
    const wedding = await invited(many(6));
    await Promise.all(wedding.guests.map((guest) => decline(wedding, guest)));
    expect(await creditsOf(wedding)).toBe(2);
    expect((await wedding.call(chairs.getChairs)).replacement).toEqual({
      percent: 35,
      returned: 2,
      limit: 2,
    });
  });

  test("a guest earns it once, though they change their mind or are added again", async () => {
    await setShare(100);
    const wedding = await invited(many(2));
    const [guest] = wedding.guests;
    await decline(wedding, guest);
    await answer(guest, true);
    await decline(wedding, guest);
    await wedding.call(deleteGuest, { guestId: guest.id });
    const again = await listGuest(app, wedding.host, wedding.event, { phone: guest.phone });
    await wedding.send();
    await wedding.settle("invitation");
    await decline(wedding, again);
    expect([await creditsOf(wedding), await wedding.remaining()]).toEqual([1, 98]);
  });

  test("an invitation that fails afterwards is not returned twice", async () => {
    await setShare(100);
    const wedding = await invited([{}]);
    await decline(wedding, wedding.guests[0]);
    await moveMessages(app.ctx, eq(outbox.eventId, wedding.event.id), { status: "failed" });
    expect([await creditsOf(wedding), await wedding.remaining()]).toEqual([1, 100]);
  });

  test("invitations that the host can still take back do not raise the share", async () => {
    await setShare(50);
    const wedding = await planWedding(app, many(4));
    const [first, ...others] = wedding.guests;
    await wedding.send({ guestIds: [first.id] });
    await wedding.settle("invitation");
    await wedding.send({ byHand: true });
    await wedding.settle("invitation", "sent", others[0]);
    await decline(wedding, first);
    expect(await creditsOf(wedding)).toBe(0);
    app.clock.advance(61 * MINUTE);
    await app.runJob(creditLateJob);
    expect(await creditsOf(wedding)).toBe(1);
  });

  test("a shared phone earns it when all who were invited on it have declined", async () => {
    await setShare(100);
    const shared = { phone: newPhone(), sharesPhone: true };
    const list = [
      { name: "هند", ...shared },
      { name: "سارة", ...shared },
      reserve(1, { name: "لطيفة", ...shared }),
    ];
    const wedding = await invited(list);
    const [first, second] = wedding.guests;
    const page = await (await fetch(first.inviteUrl)).text();
    const [{ text }] = await wedding.messages("invitation");
    for (const shown of [page, text]) {
      expect(shown).toContain("سارة");
      expect(shown).not.toContain("لطيفة");
    }
    await decline(wedding, first);
    expect(await creditsOf(wedding)).toBe(0);
    await decline(wedding, second);
    expect(await creditsOf(wedding)).toBe(1);
  });

  test("an unlimited quota stays unlimited", async () => {
    await setShare(100);
    const wedding = await invited([{}], null, { messageQuota: -1 });
    await decline(wedding, wedding.guests[0]);
    expect([await creditsOf(wedding), await wedding.remaining()]).toEqual([1, -1]);
  });

  test("it returns to a co-host's allowance, which their reserve was waiting for", async () => {
    await setShare(100);
    const wedding = await planWedding(app, [], { details: { capacity: 5 } });
    const { call, event } = wedding;
    const cohost = await signUp(app);
    await call(addCohost, { name: "أم نورة", phone: cohost.phone, allowance: 1 });
    const main = await listGuest(app, cohost, event);
    const next = await listGuest(app, cohost, event, reserve());
    expect(await cohost.api.call(sendInvitations, { eventId: event.id })).toEqual({ queued: 1 });
    await wedding.settle("invitation");
    expect(await call(chairs.getChairs)).toMatchObject({
      nextIds: [],
      obstacles: ["no_allowance"],
    });
    await decline(wedding, main);
    await call(chairs.inviteReserves, { guestIds: [next.id] });
    expect(await wedding.queued("invitation")).toMatchObject([
      { guestId: next.id, hostId: cohost.id },
    ]);
    expect(await wedding.remaining()).toBe(99);
  });
});
