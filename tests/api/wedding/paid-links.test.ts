import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { suspendAccount } from "#server/accounts/management/suspension";
import { publishEvent } from "#server/messaging/manager/publish-event";
import { markQueuedUnknown } from "#server/messaging/outbox/messages/mark-queued-unknown";
import { getLinkRule, setLinkRule } from "#shared/routes/admin/paid-links";
import { setPackages } from "#shared/routes/billing/shop";
import {
  openHandMessage,
  reviewGuestMove,
  settleHandMessage,
} from "#shared/routes/campaigns/by-hand";
import { cancelCampaign, retryFailed, reviewSend } from "#shared/routes/campaigns/campaigns";
import { chooseCardDesign } from "#shared/routes/cards";
import { moveReserves } from "#shared/routes/chairs";
import { getPrintList } from "#shared/routes/door/host";
import { admitGuest, syncDoor } from "#shared/routes/door/staff";
import { cancelEvent } from "#shared/routes/events";
import { getFigures } from "#shared/routes/guests/figures";
import {
  answerForGuest,
  deleteGuest,
  exportGuests,
  listGuests,
  updateGuest,
} from "#shared/routes/guests/guests";
import { finishImport, startImport } from "#shared/routes/guests/imports";
import { answerInvite } from "#shared/routes/invitation/page";
import { payForLinks, reviewLinks } from "#shared/routes/links";
import { setOpenLink } from "#shared/routes/open-link";
import { accounts } from "#shared/schema/accounts";
import { useApp } from "../../support/app.ts";
import { campaignOf, idsOf, many, planWedding } from "../../support/campaigns.ts";
import { joinEvent } from "../../support/cohosts.ts";
import { offlineScan, openDoor } from "../../support/door.ts";
import { linkNumber, received } from "../../support/numbers.ts";
import { guestRow, listGuest, newPhone, signUp } from "../../support/people.ts";
import { deliver, paidOrder, SHOP_SECRET } from "../../support/shop.ts";

const app = useApp({ env: { WOOCOMMERCE_WEBHOOK_SECRET: SHOP_SECRET } });

/** The wedding of a host who signed up by themselves. */
async function ownWedding(list, messageQuota = 10) {
  const wedding = await planWedding(app, [], {
    account: { messageQuota },
    details: { qrEntry: true },
  });
  const { host, event, call, guests } = wedding;
  await app.db
    .update(accounts)
    .set({ signedUpAt: app.clock.now() })
    .where(eq(accounts.id, host.id));
  const add = (details) => listGuest(app, host, event, details);
  for (const details of list) guests.push(await add(details));
  return {
    ...wedding,
    add,
    pay: (...chosen) => call(payForLinks, { guestIds: idsOf(...chosen) }),
    edit: (guest, change) => call(updateGuest, { guestId: guest.id, ...change }),
    cancel: async () => call(cancelCampaign, await campaignOf(wedding)),
    door: () => openDoor(app, host, event),
  };
}

const statusOf = async (path, api = app.client()) => (await api.fetch(path)).status;
const opens = async (guest) => (await statusOf(`/i/${(await guestRow(app, guest)).token}`)) === 200;
const accept = ({ token }) => app.client().call(answerInvite, { token, attending: true });

function sharing(...names) {
  const phone = newPhone();
  return names.map((name, index) => ({ name, phone, sharesPhone: index > 0 }));
}

function postForm(api, { token }) {
  return api.fetch(`/i/${token}`, {
    method: "POST",
    headers: { "content-type": "application/x-www-form-urlencoded" },
    body: "attending=yes&congratulation=hello&messages=stop",
  });
}

describe("a link that is not paid for", () => {
  test("shows a stranger nothing and takes no answer, until it is paid for", async () => {
    const { guests, call, pay, remaining } = await ownWedding([{}]);
    const [guest] = guests;
    await call(chooseCardDesign, { design: "night" });
    await call(answerForGuest, { guestId: guest.id, attending: true });
    const paths = ["", "/card", "/cover.jpg", "/pass.jpg", "/calendar.ics"];
    const statuses = () => Promise.all(paths.map((path) => statusOf(`/i/${guest.token}${path}`)));

    expect(guest).toMatchObject({ linkWorks: false, linkPayment: "due" });
    expect(await statuses()).toEqual(paths.map(() => 403));
    const page = await (await postForm(app.client(), guest)).text();
    expect(page).toContain("الدعوة ليست جاهزة بعد");
    expect(page).not.toMatch(/نورة|فهد|اللؤلؤة|og:image/);
    const declining = { token: guest.token, attending: false };
    expect(await app.client().refusal(answerInvite, declining)).toBe("403 link_not_active");
    expect(await guestRow(app, guest)).toMatchObject({ rsvp: "accepted", congratulation: "" });
    expect(await remaining()).toBe(10);

    await pay(guest);
    expect(await statuses()).toEqual(paths.map(() => 200));
  });

  test("is a marked preview for the host and the guest's own co-host, and records nothing", async () => {
    const wedding = await ownWedding([{}]);
    const cohost = await joinEvent(app, wedding);
    const theirs = await cohost.list();
    for (const { api } of [wedding.host, cohost]) {
      const page = await (await api.fetch(`/i/${theirs.token}`)).text();
      expect(page).toContain("معاينة لك فقط");
      expect(page).toContain(theirs.name);
      expect(await statusOf(`/i/${theirs.token}/calendar.ics`, api)).toBe(200);
      expect(await (await postForm(api, theirs)).text()).toContain("فلم نسجّل شيئًا");
    }
    expect(await guestRow(app, theirs)).toMatchObject({ rsvp: "pending", linkPayment: "due" });
    expect(await statusOf(`/i/${wedding.guests[0].token}`, cohost.api)).toBe(403);
    expect(await statusOf(`/i/${theirs.token}`, (await signUp(app)).api)).toBe(403);
    expect(await wedding.remaining()).toBe(10);
  });

  test("is in no export and on no paper, whether its guest was added or imported", async () => {
    const { host, event, guests, call, pay, remaining } = await ownWedding([{}]);
    const bytes = `سعد,${newPhone()}`;
    const { id: importId } = await host.api.call(startImport, { eventId: event.id }, { bytes });
    await call(finishImport, { importId });
    await pay(guests[0]);

    const sheet = String(await call(exportGuests, { format: "csv" }));
    expect(sheet.match(/\/i\/\w+/g)).toEqual([`/i/${guests[0].token}`]);
    const printed = (await call(getPrintList)).guests;
    expect(printed.map(({ pass }) => pass)).toEqual(["", guests[0].pass]);
    expect((await call(listGuests)).items.map(({ linkWorks }) => linkWorks)).toEqual([true, false]);
    expect(await call(getFigures)).toMatchObject({ notInvited: 2, prepaid: 1, closedLinks: 1 });
    expect(await remaining()).toBe(9);
  });

  test("is unknown at the door by scan, by name and without signal", async () => {
    const wedding = await ownWedding([{}]);
    const [guest] = wedding.guests;
    const door = await wedding.door();
    const listed = async (records = []) =>
      (await door.api.call(syncDoor, { records, digests: [] })).parts.flatMap(
        (part) => part.guests,
      );
    const byName = { guestId: guest.id, scanId: randomUUID(), override: true };

    expect(await door.scan(guest.pass)).toMatchObject({ result: "invalid", reason: "not_active" });
    expect(await door.api.refusal(admitGuest, byName)).toBe("404 not_found");
    // A door that had the guest before a refund has let them in. That is logged, and opens nothing.
    expect(await listed([offlineScan(app, guest)])).toEqual([]);
    expect(await opens(guest)).toBe(false);

    await wedding.call(payForLinks, { closed: true });
    expect(await listed()).toMatchObject([{ id: guest.id, arrivedSeats: 1 }]);
  });
});

describe("paying", () => {
  test("copying, printing, sending, failing and trying again cost one in all", async () => {
    const wedding = await ownWedding([{}], 1);
    const [guest] = wedding.guests;
    expect(await wedding.pay(guest)).toEqual({ closed: 1, cost: 1 });
    expect(await wedding.pay(guest)).toEqual({ closed: 0, cost: 0 });
    expect(await wedding.call(reviewSend)).toMatchObject({ invitees: 1, charged: 0 });
    expect(await wedding.call(reviewGuestMove, { to: "hand" })).toMatchObject({
      newInvitations: 0,
    });
    expect(await wedding.send()).toBe(1);
    await wedding.settle("invitation", "failed");
    expect(await opens(guest)).toBe(true);
    expect(await wedding.call(retryFailed, await campaignOf(wedding))).toEqual({ queued: 1 });
    await wedding.call(deleteGuest, { guestId: guest.id });
    expect(await wedding.remaining()).toBe(0);
  });

  test("is for all or none, and never for more than was agreed", async () => {
    const { guests, call, refusal, remaining } = await ownWedding([{}, { phone: "" }, {}], 2);
    expect(await call(reviewLinks)).toMatchObject({ closed: 3, cost: 3, linksUnreachable: true });
    expect(await refusal(payForLinks)).toBe("402 quota_too_low");
    const guestIds = idsOf(guests[0], guests[1]);
    expect(await refusal(payForLinks, { guestIds, maxCost: 1 })).toBe("409 cost_changed");
    expect(await refusal(payForLinks, { guestIds: [randomUUID()] })).toBe("404 not_found");
    expect(await call(payForLinks, { guestIds: [] })).toEqual({ closed: 0, cost: 0 });
    expect(await remaining()).toBe(2);
    await call(payForLinks, { guestIds, maxCost: 2 });
    expect(await Promise.all(guests.map(opens))).toEqual([true, true, false]);
  });

  test("at the same moment as other payments and a send charges each guest once", async () => {
    const { guests, call, pay, send, remaining } = await ownWedding(many(3));
    await Promise.all([...guests.map((guest) => pay(guest)), send(), call(payForLinks)]);
    expect(await remaining()).toBe(7);
  });

  test("for several guests at the same moment cannot overdraw", async () => {
    const { guests, pay, remaining } = await ownWedding(many(4), 2);
    await Promise.allSettled(guests.map((guest) => pay(guest)));
    expect((await Promise.all(guests.map(opens))).filter(Boolean)).toHaveLength(2);
    expect(await remaining()).toBe(0);
  });

  test("leaves out reserves unless they are named, and a paid guest keeps their place", async () => {
    const { guests, call, pay } = await ownWedding([{}, { reserve: true }]);
    expect(await call(payForLinks)).toEqual({ closed: 1, cost: 1 });
    const toReserve = { guestIds: [guests[0].id], reserve: true };
    expect(await call(moveReserves, toReserve)).toEqual({ moved: 0, alreadyInvited: 1 });
    expect(await pay(guests[1])).toEqual({ closed: 1, cost: 1 });
  });

  test("is never short with an unlimited quota, and is refused for a cancelled event", async () => {
    const { guests, call, pay, refusal, remaining } = await ownWedding(many(2), -1);
    await pay(guests[0]);
    expect([await opens(guests[0]), await remaining()]).toEqual([true, -1]);
    await call(cancelEvent);
    expect(await refusal(payForLinks)).toBe("409 event_cancelled");
  });

  test("by a co-host comes out of the host's quota and their own allowance", async () => {
    const wedding = await ownWedding([{}]);
    const cohost = await joinEvent(app, wedding, { allowance: 1 });
    const [first, second] = [await cohost.list(), await cohost.list()];
    expect(await cohost.refusal(payForLinks)).toBe("402 allowance_too_low");
    await cohost.call(payForLinks, { guestIds: [first.id] });
    expect(await cohost.send({ guestIds: [first.id] })).toBe(1);
    await cohost.call(deleteGuest, { guestId: first.id });
    // What the host pays for by themselves is not held against the co-host.
    await wedding.pay(second);
    expect(await cohost.terms()).toMatchObject({ invitationsUsed: 1 });
    expect(await wedding.remaining()).toBe(8);
  });

  test("lets the open link answer that guest when no quota is left", async () => {
    const wedding = await ownWedding([{}], 1);
    const [{ phone, token }] = wedding.guests;
    await wedding.call(payForLinks);
    const number = await linkNumber(app, wedding.host);
    const { text } = await wedding.call(setOpenLink, { enabled: true });
    const message = { id: randomUUID(), phone, text, fromOwner: false, at: app.clock.now() };
    await publishEvent(app.ctx, number, { type: "message", message });
    await expect.poll(() => received(app, phone)).toEqual([expect.stringContaining(token)]);
  });
});

describe("an invitation", () => {
  test("opens the link, and its refund closes the link and the pass again", async () => {
    const wedding = await ownWedding(many(2));
    const { guests } = wedding;
    await wedding.send();
    expect(await Promise.all(guests.map(opens))).toEqual([true, true]);
    await wedding.settle("invitation", "failed", guests[0]);
    await wedding.cancel();
    expect(await Promise.all(guests.map(opens))).toEqual([false, false]);
    expect(await (await wedding.door()).scan(guests[1].pass)).toMatchObject({ result: "invalid" });
    expect(await wedding.remaining()).toBe(10);
  });

  test("keeps its charge, and the guest their pass, once the link is in their hands", async () => {
    const wedding = await ownWedding(many(6));
    const [copied, answered, admitted, chatted, notOnWhatsApp] = wedding.guests;
    const messageOf = async (guest) => (await wedding.messages("invitation", guest))[0].id;
    const door = await wedding.door();
    await wedding.send({ byHand: true });
    expect(await wedding.pay(copied)).toEqual({ closed: 0, cost: 0 });
    await accept(answered);
    await door.scan(admitted.pass);
    await wedding.call(openHandMessage, { messageId: await messageOf(chatted) });
    const messageId = await messageOf(notOnWhatsApp);
    await wedding.call(openHandMessage, { messageId });
    await wedding.call(settleHandMessage, { messageId, outcome: "not_on_whatsapp" });
    await wedding.cancel();

    const opened = await Promise.all(wedding.guests.map(opens));
    expect(opened).toEqual([true, true, true, true, false, false]);
    expect(await door.scan(answered.pass)).toMatchObject({ result: "admitted" });
    expect(await wedding.remaining()).toBe(6);
    await wedding.send();
    expect(await wedding.remaining()).toBe(4);
  });

  test("is not refunded by deleting a guest who has answered it", async () => {
    const { guests, call, send, remaining } = await ownWedding(many(2));
    await send();
    await accept(guests[0]);
    for (const { id } of guests) await call(deleteGuest, { guestId: id });
    expect(await remaining()).toBe(9);
  });

  test("that a suspension cancels closes only the links that nobody holds", async () => {
    const { host, guests, pay, send } = await ownWedding(many(2));
    await send();
    await pay(guests[0]);
    const admin = { ...(await signUp(app, { role: "admin" })), address: "127.0.0.1" };
    await suspendAccount(app.ctx, admin, host.id);
    expect(await Promise.all(guests.map(opens))).toEqual([true, false]);
  });
});

describe("editing a guest who is paid for", () => {
  test("keeps their one link and pass while nothing has been sent", async () => {
    const { guests, pay, edit, send, remaining } = await ownWedding([{ phone: "" }]);
    const [guest] = guests;
    await pay(guest);
    await edit(guest, { name: "أم خالد", phone: newPhone() });
    await send();
    const edited = await edit(guest, { phone: newPhone() });
    expect(edited).toMatchObject({ inviteUrl: guest.inviteUrl, delivery: "queued" });
    expect([await opens(guest), await remaining()]).toEqual([true, 9]);
  });

  test("cannot pass the payment to another phone once the invitation has left", async () => {
    const { guests, pay, edit, send, settle, remaining } = await ownWedding([{}]);
    await pay(guests[0]);
    await send();
    await settle("invitation");
    expect(await edit(guests[0], { phone: newPhone() })).toMatchObject({ linkWorks: false });
    await send();
    expect(await remaining()).toBe(8);
  });
});

describe("a shared phone", () => {
  test("is paid for once, and the payment stays with it", async () => {
    const wedding = await ownWedding(sharing("سعد", "هند"));
    const [first, second] = wedding.guests;
    expect(await wedding.pay(second)).toEqual({ closed: 2, cost: 1 });
    const third = await wedding.add({ name: "لمياء", phone: first.phone, sharesPhone: true });
    expect(await (await app.client().fetch(`/i/${first.token}`)).text()).not.toContain("لمياء");

    await wedding.edit(first, { phone: newPhone() });
    await wedding.call(deleteGuest, { guestId: second.id });
    expect([await opens(first), await opens(third)]).toEqual([false, true]);
    expect(await wedding.remaining()).toBe(9);
  });

  test("spends a reserve's payment on the invitation of somebody who is then deleted", async () => {
    const wedding = await ownWedding([{ reserve: true }]);
    const [reserve] = wedding.guests;
    await wedding.pay(reserve);
    const mate = await wedding.add({ name: "هند", phone: reserve.phone, sharesPhone: true });
    await wedding.send();
    await wedding.settle("invitation");
    await wedding.call(deleteGuest, { guestId: mate.id });
    expect(await wedding.remaining()).toBe(9);
    expect(await wedding.edit(reserve, { phone: newPhone() })).toMatchObject({ linkWorks: false });
  });

  test("keeps one charge when a link that leant on another's invitation outlives it", async () => {
    const wedding = await ownWedding([{}]);
    await wedding.send();
    const [{ id: guestId, phone }] = wedding.guests;
    const mate = await wedding.add({ name: "هند", phone, sharesPhone: true });
    expect(await wedding.pay(mate)).toEqual({ closed: 1, cost: 0 });
    await wedding.call(deleteGuest, { guestId });
    expect([await opens(mate), await wedding.remaining()]).toEqual([true, 9]);
  });
});

test("the admin's switch binds only guests who are added while it is on", async () => {
  const { api } = await signUp(app, { role: "admin" });
  const { host, event, guests, call } = await planWedding(app, [{}], {
    account: { messageQuota: 0 },
  });
  const own = await ownWedding([{}]);
  expect(await call(payForLinks)).toEqual({ closed: 0, cost: 0 });
  const before = { everyone: false, events: 1, working: 1, closed: 0, hostsWithoutQuota: 1 };
  expect(await api.call(getLinkRule)).toEqual(before);

  await api.call(setLinkRule, { everyone: true });
  const added = await listGuest(app, host, event);
  expect([await opens(guests[0]), await opens(added)]).toEqual([true, false]);
  expect(await api.call(getLinkRule)).toEqual({ ...before, everyone: true, closed: 1 });

  await api.call(setLinkRule, { everyone: false });
  expect([await opens(added), await opens(own.guests[0])]).toEqual([true, false]);
});

test("a shop order that is refunded closes the links that it paid for, and pays for no more", async () => {
  const { api } = await signUp(app, { role: "admin" });
  await api.call(setPackages, { packages: [{ product: "INV-100", messages: 100 }] });
  const { host, guests, pay, refusal, remaining } = await ownWedding(many(2), 0);
  const order = paidOrder(host.phone);
  await deliver(app.url, order);
  await expect.poll(remaining).toBe(100);
  await pay(guests[0]);

  await deliver(app.url, {
    ...order,
    status: "refunded",
    date_modified_gmt: "2031-03-01T09:00:00",
  });
  await expect.poll(remaining).toBe(0);
  expect(await refusal(payForLinks)).toBe("402 quota_too_low");
  expect(await Promise.all(guests.map(opens))).toEqual([false, false]);
});

test("a restore leaves working the links whose invitations it makes unknown", async () => {
  const { guests, send } = await ownWedding([{}]);
  await send();
  await markQueuedUnknown(app.ctx, app.clock.now());
  expect((await guestRow(app, guests[0])).delivery).toBe("unknown");
  expect(await opens(guests[0])).toBe(true);
});
