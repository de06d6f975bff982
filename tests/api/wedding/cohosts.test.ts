import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { suspendAccount } from "#server/accounts/management/suspension";
import { deleteAccount } from "#server/accounts/privacy/delete-account";
import { deliveriesTo } from "#server/messaging/channels/simulator/deliveries";
import { simulateReply } from "#server/messaging/channels/simulator/simulate-reply";
import { publishEvent } from "#server/messaging/manager/publish-event";
import { timedMessagesJob } from "#server/wedding/campaigns/follow-ups/timed-messages";
import { planAgain } from "#server/wedding/campaigns/plan/plan-again";
import { cleanUpEvents } from "#server/wedding/cleanup/clean-up-events";
import { addCohost as addCohostTo } from "#server/wedding/cohosts/add-cohost";
import { createEvent } from "#server/wedding/events/create-event";
import { paymentOfNewLink } from "#server/wedding/guests/link-rule";
import { DAY, later, wallTime } from "#shared/basics/dates";
import { getMe } from "#shared/routes/accounts/auth";
import {
  cancelCampaign,
  listCampaigns,
  pauseCampaign,
  retryFailed,
  reviewSend,
  sendInvitations,
} from "#shared/routes/campaigns/campaigns";
import { sendNudge } from "#shared/routes/campaigns/follow-ups";
import { addCohost, listCohosts, removeCohost, updateCohost } from "#shared/routes/cohosts";
import { getEvent, listEvents, updateEvent } from "#shared/routes/events";
import { getFigures } from "#shared/routes/guests/figures";
import { addGuest, deleteGuest, listGuests, updateGuest } from "#shared/routes/guests/guests";
import { finishImport, startImport } from "#shared/routes/guests/imports";
import { answerInvite } from "#shared/routes/invitation/page";
import { listLinkRequests, setOpenLink } from "#shared/routes/open-link";
import { listInbox } from "#shared/routes/replies";
import { createSection, listSections } from "#shared/routes/sections";
import { accounts } from "#shared/schema/accounts";
import { outbox } from "#shared/schema/outbox";
import { COHOST_LIMITS } from "#shared/wedding/cohosts";
import { useApp } from "../../support/app.ts";
import { planWedding } from "../../support/campaigns.ts";
import { chatSettled, invitedGuest } from "../../support/chats.ts";
import { joinEvent } from "../../support/cohosts.ts";
import { linkNumber } from "../../support/numbers.ts";
import { guestRow, listGuest, newPhone, planEvent, signUp } from "../../support/people.ts";

const app = useApp();

const messagesTo = (phone) => app.db.select().from(outbox).where(eq(outbox.phone, phone));
const hasAccount = async ({ id }) => (await app.db.$count(accounts, eq(accounts.id, id))) === 1;
const inDays = (days) => wallTime(later(app.clock.now(), days * DAY), "Asia/Riyadh").date;
const asAdmin = async () => ({ ...(await signUp(app, { role: "admin" })), address: "127.0.0.1" });

async function twoFamilies(terms, options) {
  const wedding = await planWedding(app, [{}], options);
  return { wedding, cohost: await joinEvent(app, wedding, terms) };
}

describe("adding", () => {
  test("answers alike for a new phone, a known one and a hall's, and only the new one gets a code", async () => {
    const wedding = await planWedding(app, []);
    const [known, hall] = [await signUp(app), await signUp(app, { role: "hall" })];
    const fresh = newPhone();
    const shapeOf = ({ id: _id, phone: _phone, ...rest }) => rest;
    const answers = [];
    for (const phone of [hall.phone, known.phone, fresh]) {
      answers.push(await wedding.call(addCohost, { name: "أم نورة", phone, allowance: 5 }));
    }
    const kindsTo = async (phone) => (await messagesTo(phone)).map(({ kind }) => kind);
    await expect.poll(() => kindsTo(fresh)).toEqual(["welcome"]);
    await expect.poll(() => kindsTo(known.phone)).toEqual(["notice"]);
    expect(await kindsTo(hall.phone)).toEqual([]);

    const listed = (await wedding.call(listCohosts)).items;
    expect([...answers, ...listed].map(shapeOf)).toEqual(Array(6).fill(shapeOf(answers[0])));
    expect((await known.api.call(listEvents, {})).items).toMatchObject([
      { id: wedding.event.id, cohost: { name: "أم نورة", allowance: 5 } },
    ]);
    const [account] = await app.db.select().from(accounts).where(eq(accounts.phone, fresh));
    expect(account).toMatchObject({ role: "user", messageQuota: 0 });
  });

  test("gives a host who pays for links no account whose links are free", async () => {
    async function accountMadeBy(hostId) {
      const { id: eventId } = await createEvent(app.ctx, hostId, { title: "زواج" });
      const phone = newPhone();
      await addCohostTo(app.ctx, { id: hostId }, eventId, { name: "أم نورة", phone, allowance: 1 });
      await expect.poll(() => messagesTo(phone)).toHaveLength(1);
      const made = eq(accounts.phone, phone);
      return (await app.db.update(accounts).set({ messageQuota: 1 }).where(made).returning())[0].id;
    }
    const first = await accountMadeBy((await signUp(app, { signedUpAt: app.clock.now() })).id);
    const made = [first, await accountMadeBy(first), await accountMadeBy((await signUp(app)).id)];
    const payments = await Promise.all(made.map((id) => paymentOfNewLink(app.ctx, id)));
    expect(payments).toEqual(["due", "due", "exempt"]);
  });

  test("is no way to flood a phone, or to write to strangers from an empty account", async () => {
    const { wedding, cohost } = await twoFamilies();
    await expect.poll(() => messagesTo(cohost.phone)).toHaveLength(1);
    const terms = { name: "أم نورة", phone: cohost.phone, allowance: 1 };
    expect(await wedding.refusal(addCohost, terms)).toBe("409 duplicate_cohost");
    expect(await wedding.refusal(addCohost, { ...terms, phone: wedding.host.phone })).toBe(
      "422 own_phone",
    );
    await wedding.call(removeCohost, { cohostId: cohost.cohostId });
    for (let added = 1; added < COHOST_LIMITS.addedInADay - COHOST_LIMITS.inEvent; added++) {
      await wedding.call(removeCohost, { cohostId: (await wedding.call(addCohost, terms)).id });
    }
    await wedding.call(addCohost, terms);
    const stranger = () => ({ ...terms, phone: newPhone() });
    const attempts = Array.from({ length: 21 }, () => wedding.refusal(addCohost, stranger()));
    expect((await Promise.all(attempts)).sort()).toEqual([
      ...Array(19).fill("200 undefined"),
      ...Array(2).fill("409 too_many_cohosts"),
    ]);
    const eventId = (await planEvent(app, wedding.host)).id;
    expect(await wedding.refusal(addCohost, { ...stranger(), eventId })).toBe("429 cohost_limit");

    const empty = await planWedding(app, [], { account: { messageQuota: 0 } });
    expect(await empty.refusal(addCohost, stranger())).toBe("402 quota_too_low");
    // The jobs run in order, so all of those above have run once this one has.
    const last = await joinEvent(app, await planWedding(app, []));
    await expect.poll(() => messagesTo(last.phone)).toHaveLength(1);
    expect(await messagesTo(cohost.phone)).toHaveLength(1);
  });
});

describe("allowances", () => {
  test("hold against sends at once, charge the host, and come back with a refund", async () => {
    const { wedding, cohost } = await twoFamilies({ allowance: 2 });
    const list = await Promise.all([1, 2, 3, 4].map(() => cohost.list()));
    expect(await cohost.refusal(sendInvitations)).toBe("402 allowance_too_low");
    const sends = list.map(({ id }, at) =>
      cohost.refusal(sendInvitations, { guestIds: [id], byHand: at % 2 === 0 }),
    );
    expect((await Promise.all(sends)).sort()).toEqual([
      ...Array(2).fill("200 undefined"),
      ...Array(2).fill("402 allowance_too_low"),
    ]);
    expect(await wedding.remaining()).toBe(98);
    expect(await cohost.call(getFigures)).toMatchObject({ guests: 4, messagesRemaining: 0 });
    expect(await wedding.refusal(updateCohost, { cohostId: cohost.cohostId, allowance: 1 })).toBe(
      "422 allowance_in_use",
    );

    const [failed, sent] = await wedding.messages("invitation");
    await wedding.settle("invitation", "failed", { id: failed.guestId });
    await wedding.settle("invitation", "sent", { id: sent.guestId });
    await cohost.call(deleteGuest, { guestId: sent.guestId });
    expect([await wedding.remaining(), (await cohost.terms()).invitationsUsed]).toEqual([99, 1]);
    expect(await cohost.call(getMe)).toMatchObject({ messageQuota: 0, onlyCohosts: true });

    const waiting = list.find(({ id }) => id !== failed.guestId && id !== sent.guestId);
    await cohost.send({ guestIds: [waiting.id] });
    for (const who of [cohost, wedding]) {
      expect(await who.refusal(retryFailed, { campaignId: failed.campaignId })).toBe(
        "402 allowance_too_low",
      );
    }
  });

  test("hold for guests who ask by the host's family link, and are answered where they wrote", async () => {
    const { wedding, cohost } = await twoFamilies({ allowance: 1 });
    const number = await linkNumber(app, wedding.host);
    const { text } = await wedding.call(setOpenLink, { enabled: true });
    const [first, second] = [await cohost.list(), await cohost.list()];
    for (const [phone, words] of [
      [first.phone, text],
      [second.phone, text],
      [first.phone, "1"],
    ]) {
      const message = {
        id: crypto.randomUUID(),
        phone,
        text: words,
        fromOwner: false,
        at: app.clock.now(),
      };
      await publishEvent(app.ctx, number, { type: "message", message });
      await chatSettled(app, phone);
    }
    expect(await messagesTo(first.phone)).toMatchObject([
      { numberId: number.id },
      { numberId: number.id },
    ]);
    expect((await guestRow(app, first)).rsvp).toBe("accepted");
    expect((await wedding.call(listLinkRequests)).items).toMatchObject([
      { phone: second.phone, obstacle: "no_allowance" },
    ]);
    expect((await cohost.terms()).invitationsUsed).toBe(1);
  });

  test("do not tell a co-host the host's balance", async () => {
    const { cohost } = await twoFamilies({}, { account: { messageQuota: 1 } });
    const { eventId } = await cohost.list();
    await cohost.list();
    const { status, body } = await cohost.api.attempt(sendInvitations, { eventId });
    expect([status, Object.keys(body.error)]).toEqual([402, ["code", "message"]]);
  });

  test("of seats hold against adding, importing and editing at once", async () => {
    const { wedding, cohost } = await twoFamilies({ seatAllowance: 5 });
    const guest = await cohost.list({ seats: 2 });
    const bytes = `الاسم,الجوال,المقاعد\nسعد,${newPhone()},2`;
    const { id: importId } = await cohost.call(startImport, {}, { bytes });
    const answers = await Promise.all([
      cohost.refusal(addGuest, { name: "هند", phone: newPhone(), seats: 2 }),
      cohost.refusal(finishImport, { importId, duplicates: "skip" }),
      wedding.refusal(updateGuest, { guestId: guest.id, seats: 4 }),
    ]);
    expect(answers.sort()).toEqual([
      "200 undefined",
      ...Array(2).fill("402 seat_allowance_too_low"),
    ]);
    expect((await cohost.terms()).seats).toBe(4);
  });
});

describe("a co-host's list", () => {
  test("keeps to their sections", async () => {
    const wedding = await planWedding(app, []);
    const men = await wedding.call(createSection, { name: "الرجال" });
    const women = await wedding.call(createSection, { name: "النساء" });
    const cohost = await joinEvent(app, wedding, { sectionIds: [women.id] });
    const guest = await cohost.list();
    expect(guest.sectionId).toBe(women.id);
    expect((await cohost.call(listSections)).items).toMatchObject([{ id: women.id }]);
    const refusals = [
      await cohost.refusal(addGuest, { name: "سعد", phone: newPhone(), sectionId: men.id }),
      await cohost.refusal(updateGuest, { guestId: guest.id, sectionId: men.id }),
      await cohost.refusal(updateGuest, { guestId: guest.id, sectionId: null }),
    ];
    expect(refusals).toEqual(Array(3).fill("422 section_not_allowed"));
  });

  test("says of a phone on another's list only that it is there", async () => {
    const { wedding, cohost } = await twoFamilies();
    const [{ phone, name }] = wedding.guests;
    expect(await cohost.refusal(addGuest, { name: "هند", phone })).toBe("409 duplicate_guest");
    const preview = await cohost.call(startImport, {}, { bytes: `هند,${phone}` });
    expect(preview.alreadyListed).toBe(1);
    expect(JSON.stringify(preview)).not.toContain(name);
    expect(
      await cohost.call(finishImport, { importId: preview.id, duplicates: "update" }),
    ).toMatchObject({ added: 0, updated: 0, skipped: 1 });
    expect((await wedding.call(listGuests)).items).toMatchObject([{ name, inviterName: "" }]);
  });

  test("is seen by the host and invited by the co-host, who steers only their own campaigns", async () => {
    const { wedding, cohost } = await twoFamilies();
    const guest = await cohost.list();
    expect((await wedding.call(listGuests, { cohostId: cohost.cohostId })).items).toMatchObject([
      { id: guest.id, inviterName: "أم نورة" },
    ]);
    expect(await wedding.call(reviewSend)).toMatchObject({ invitees: 1, leftToCohosts: 1 });
    expect([await wedding.send(), await cohost.send()]).toEqual([1, 1]);
    await wedding.settle("invitation");
    expect(await cohost.call(sendNudge)).toEqual({ queued: 1 });

    const { items } = await cohost.call(listCampaigns);
    expect(items).toMatchObject([
      { kind: "nudge", steerable: false },
      { kind: "invitation", steerable: true, progress: { sent: 1 } },
    ]);
    const campaignId = items[0].id;
    expect(await cohost.refusal(pauseCampaign, { campaignId })).toBe("403 host_only");
    await wedding.call(cancelCampaign, { campaignId });
    expect(await cohost.refusal(sendNudge)).toBe("409 campaign_cancelled");
  });
});

describe("messages", () => {
  test("leave from each guest's own inviter, in their name, and are answered there", async () => {
    const details = { qrEntry: true, date: inDays(3) };
    const { wedding, cohost } = await twoFamilies({}, { details });
    const numbers = [await linkNumber(app, wedding.host), await linkNumber(app, cohost)];
    const ours = await invitedGuest(app, wedding.host, wedding.event);
    const theirs = await invitedGuest(app, cohost, wedding.event);
    expect(await (await app.client().fetch(theirs.inviteUrl)).text()).toContain("أم نورة");

    await theirs.says("يمكن");
    expect((await cohost.call(listInbox)).total).toBe(1);
    for (const guest of [ours, theirs]) await guest.says("1");
    await wedding.call(updateEvent, { venue: "قصر الأفراح" });
    for (const { phone } of [ours, theirs]) await chatSettled(app, phone);
    app.clock.advance(2 * DAY);
    await app.runJob(timedMessagesJob);

    for (const [at, { phone }] of [ours, theirs].entries()) {
      await chatSettled(app, phone);
      const messages = await messagesTo(phone);
      expect(new Set(messages.map(({ kind }) => kind))).toEqual(
        new Set(["invitation", "answer", "pass", "change", "reminder"]),
      );
      expect(new Set(messages.map(({ numberId }) => numberId))).toEqual(new Set([numbers[at].id]));
      const names = messages.flatMap(({ fields }) => fields.sender ?? []);
      expect(new Set(names)).toEqual(new Set([["أبو فهد", "أم نورة"][at]]));
    }
  });

  test("stop for the event, whoever lists the phone afterwards", async () => {
    const { wedding, cohost } = await twoFamilies();
    await linkNumber(app, cohost);
    const guest = await invitedGuest(app, cohost, wedding.event);
    await guest.says("إيقاف");
    await cohost.call(deleteGuest, { guestId: guest.id });
    const another = await joinEvent(app, wedding);
    expect((await another.list({ phone: guest.phone })).optedOut).toBe(true);
    expect(await another.send()).toBe(0);
  });

  test("are cancelled and refunded when the host is suspended", async () => {
    const { wedding, cohost } = await twoFamilies();
    await cohost.list();
    await cohost.send();
    await suspendAccount(app.ctx, await asAdmin(), wedding.host.id);
    expect(await wedding.messages("invitation")).toMatchObject([{ status: "cancelled" }]);
    expect((await cohost.terms()).invitationsUsed).toBe(0);
    expect(await cohost.refusal(sendInvitations)).toBe("403 host_suspended");
  });
});

describe("going", () => {
  const WAYS_OUT = {
    "is removed": ({ wedding, cohost }) =>
      wedding.call(removeCohost, { cohostId: cohost.cohostId }),
    leaves: ({ cohost }) => cohost.call(removeCohost, { cohostId: cohost.cohostId }),
    "is suspended": async ({ cohost }) => suspendAccount(app.ctx, await asAdmin(), cohost.id),
    "deletes their account": ({ cohost }) => deleteAccount(app.ctx, cohost.id),
  };

  test.each(Object.keys(WAYS_OUT))(
    "a co-host who %s leaves the host their guests, each invited once",
    async (way) => {
      const { wedding, cohost } = await twoFamilies();
      const [reached, waiting] = [await cohost.list(), await cohost.list()];
      await cohost.send({ via: "own" });
      await wedding.settle("invitation", "sent", reached);
      const number = await linkNumber(app, wedding.host);

      await WAYS_OUT[way]({ wedding, cohost });
      await chatSettled(app, waiting.phone);
      expect(await wedding.messages("invitation")).toMatchObject([
        { guestId: reached.id, hostId: wedding.host.id, numberId: null },
        { guestId: waiting.id, numberId: number.id, fields: { sender: "أبو فهد" } },
      ]);
      expect(await deliveriesTo(app.ctx, waiting.phone)).toHaveLength(1);
      expect(await wedding.remaining()).toBe(98);
      expect((await wedding.call(listGuests, { cohostId: "none" })).total).toBe(3);
      expect(await cohost.refusal(getEvent)).toMatch(/^40[14] /);
    },
  );

  test("their number neither sends nor listens afterwards, and what waited is planned again", async () => {
    const { wedding, cohost } = await twoFamilies({}, { details: { qrEntry: true } });
    await linkNumber(app, cohost);
    const guest = await invitedGuest(app, cohost, wedding.event);
    const scheduled = await cohost.list();
    await cohost.send({ sendAt: later(app.clock.now(), DAY).toISOString() });
    await wedding.call(removeCohost, { cohostId: cohost.cohostId });

    await planAgain(app.ctx);
    expect(await wedding.messages("invitation", scheduled)).toMatchObject([{ byHand: true }]);
    await simulateReply(app.ctx, { from: guest.phone, text: "2" });
    await chatSettled(app, guest.phone);
    expect((await guestRow(app, guest)).rsvp).toBe("pending");
    await app.client().call(answerInvite, { token: guest.token, attending: true });
    expect(await wedding.messages("pass")).toMatchObject([{ hostId: wedding.host.id }]);
  });

  test("a guest who is added during the removal is handed over or refused", async () => {
    const { wedding, cohost } = await twoFamilies();
    const add = () => cohost.refusal(addGuest, { name: "هند", phone: newPhone() });
    const answers = await Promise.all([
      add(),
      add(),
      wedding.refusal(removeCohost, { cohostId: cohost.cohostId }),
      add(),
    ]);
    const { items } = await wedding.call(listGuests);
    const done = answers.filter((answer) => answer.startsWith("200"));
    expect(items.map(({ inviterName }) => inviterName)).toEqual(done.map(() => ""));
  });
});

// Last: it moves the clock past the others' events.
test("cleanup keeps an account while it co-hosts, and takes it with its last event", async () => {
  const first = await planWedding(app, [], { details: { date: inDays(1) } });
  const second = await planWedding(app, [], { details: { date: inDays(8) } });
  const cohost = await joinEvent(app, first);
  await second.call(addCohost, { name: "أم نورة", phone: cohost.phone, allowance: 1 });
  const signedUp = await signUp(app, { signedUpAt: app.clock.now(), messageQuota: 0 });
  await first.call(addCohost, { name: "أم فهد", phone: signedUp.phone, allowance: 1 });
  for (const wedding of [first, second]) {
    await listGuest(app, wedding.host, wedding.event);
    await wedding.send();
    await wedding.settle("invitation");
  }
  for (const kept of [true, false]) {
    for (const days of [5, 3]) {
      app.clock.advance(days * DAY);
      await app.runJob(cleanUpEvents);
    }
    expect([await hasAccount(cohost), await hasAccount(signedUp)]).toEqual([kept, true]);
  }
});
