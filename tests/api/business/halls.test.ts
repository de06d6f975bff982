import { eq } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { deleteAccount } from "#server/accounts/privacy/delete-account";
import { createClient as openClient } from "#server/business/halls/create-client";
import { CLIENTS_A_DAY } from "#server/business/halls/welcome-client";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { simulateFault } from "#server/messaging/channels/simulator/simulate-fault";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { accessEvent } from "#server/wedding/events/access-event";
import { eraseEvent } from "#server/wedding/events/delete-event";
import { DAY, dayOf, later } from "#shared/basics/dates";
import { getMe, login } from "#shared/routes/accounts/auth";
import { deleteOwnAccount } from "#shared/routes/accounts/privacy";
import { recoverCode } from "#shared/routes/accounts/sign-in-steps";
import * as accountsAdmin from "#shared/routes/admin/accounts";
import { createHall, listHalls, updateHall } from "#shared/routes/admin/halls";
import { createEvent, listEvents } from "#shared/routes/events";
import * as hallRoutes from "#shared/routes/halls";
import { answerInvite } from "#shared/routes/invitation/page";
import { accounts } from "#shared/schema/accounts";
import { guests } from "#shared/schema/guests";
import { useApp } from "../../support/app.ts";
import { linkNumber } from "../../support/numbers.ts";
import { listGuest, newPhone, planEvent, signUp } from "../../support/people.ts";
import { codeSentTo, credentialsOf } from "../../support/sign-in.ts";

const { createClient, deleteClient, getHall, getHallStats, listClients, listHallEvents } =
  hallRoutes;
const { resumeClient, setPromoLine, suspendClient, topUpClient, updateClient } = hallRoutes;
const { adjustQuota, removeAccount, resumeAccount, suspendAccount } = accountsAdmin;

const app = useApp();
let admin = null;
beforeAll(async () => {
  admin = await signUp(app, { role: "admin" });
});

const newHall = (fields) => signUp(app, { role: "hall", ...fields });
const left = async ({ api }) => (await api.call(getMe)).messagesRemaining;
const inDays = (days) => dayOf(later(app.clock.now(), days * DAY));

async function clientOf(hall, fields = {}) {
  const details = {
    name: "أم خالد",
    phone: newPhone(),
    messageQuota: 30,
    onboarded: true,
    ...fields,
  };
  const { account, code } = await openClient(app.ctx, hall.id, details);
  const api = app.client();
  await api.call(login, { code });
  return { ...account, code, api };
}

describe("the pool", () => {
  test("pays for new clients and top-ups, and creates nobody that it cannot pay for", async () => {
    const hall = await newHall();
    const client = await clientOf(hall);
    await hall.api.call(topUpClient, { clientId: client.id, amount: "٢٠" });
    expect([await left(hall), await left(client)]).toEqual([50, 50]);
    const tooMuch = { name: "أبو علي", phone: newPhone(), messageQuota: 51 };
    expect(await hall.api.refusal(createClient, tooMuch)).toBe("402 quota_too_low");
    expect(await hall.api.call(listClients)).toMatchObject({
      total: 1,
      items: [{ messagesRemaining: 50 }],
    });
  });

  test("is never overdrawn by creations, top-ups and deletions at once", async () => {
    const hall = await newHall();
    const [stays, goes] = [await clientOf(hall), await clientOf(hall)];
    const answers = await Promise.all(
      Array.from({ length: 6 }, () => [
        hall.api.attempt(createClient, { name: "عميل", phone: newPhone(), messageQuota: 15 }),
        hall.api.attempt(topUpClient, { clientId: stays.id, amount: 15 }),
        hall.api.attempt(topUpClient, { clientId: goes.id, amount: 5 }),
        hall.api.attempt(deleteClient, { clientId: goes.id }),
      ]).flat(),
    );
    expect(answers.filter(({ status }) => ![200, 402, 404].includes(status))).toEqual([]);
    const { items } = await hall.api.call(listClients);
    const held = items.reduce((sum, client) => sum + client.messageQuota, 0);
    expect(await hall.api.call(getHall)).toMatchObject({ messageQuota: 100, messagesSent: held });
  });

  test.each([
    ["the hall", (hall, client) => hall.api.call(deleteClient, { clientId: client.id })],
    ["the admin", (_hall, client) => admin.api.call(removeAccount, { accountId: client.id })],
    ["the client", (_hall, client) => client.api.call(deleteOwnAccount)],
    ["cleanup", (_hall, client) => deleteAccount(app.ctx, client.id)],
  ])("gets back all but what was sent when %s deletes a client", async (_who, remove) => {
    const hall = await newHall();
    const client = await clientOf(hall);
    const event = await planEvent(app, client);
    const invitation = async (fields) => {
      const { id: guestId, phone } = await listGuest(app, client, event);
      return { kind: "invitation", text: "دعوة", phone, guestId, eventId: event.id, ...fields };
    };
    await linkNumber(app, client);
    const sent = await invitation();
    await queueMessages(app.ctx, client.id, [
      sent,
      await invitation({ held: true }),
      await invitation({ held: true }),
    ]);
    await expect.poll(() => hall.api.call(getHallStats)).toMatchObject({ sentGuests: 1 });
    await remove(hall, client);
    expect(await left(hall)).toBe(99);
  });

  test("may be unlimited, and still gives clients a number", async () => {
    const hall = await newHall({ messageQuota: -1 });
    const client = await clientOf(hall, { messageQuota: 5000 });
    expect([await left(hall), await left(client)]).toEqual([-1, 5000]);
    await hall.api.call(deleteClient, { clientId: client.id });
    expect(await hall.api.call(getHall)).toMatchObject({ messageQuota: -1, messagesSent: 0 });
  });

  test("is topped up by the admin, who cannot go round it to a client", async () => {
    const hall = await newHall();
    const client = await clientOf(hall);
    await admin.api.call(adjustQuota, { accountId: hall.id, mode: "add", amount: 400 });
    expect(await left(hall)).toBe(470);
    expect(await admin.api.refusal(adjustQuota, { accountId: client.id, mode: "unlimited" })).toBe(
      "409 hall_client",
    );
  });
});

describe("a client", () => {
  test("is bound to the hall's venue, and has QR entry only if the hall allows it", async () => {
    const hall = await newHall();
    const client = await clientOf(hall, { qrAllowed: false });
    expect(await planEvent(app, client)).toMatchObject({ venue: "قاعة اللؤلؤة" });
    const withQr = { title: "ليلة الحناء", qrEntry: true };
    expect(await client.api.refusal(createEvent, withQr)).toBe("403 qr_not_allowed");
    await hall.api.call(updateClient, { clientId: client.id, qrAllowed: true, phone: newPhone() });
    await client.api.call(createEvent, withQr);
    expect(await client.api.call(getMe)).toMatchObject({ phone: client.phone });
  });

  test("is suspended from the next request, and only the admin lifts the admin's suspension", async () => {
    const hall = await newHall();
    const client = await clientOf(hall);
    const clientId = client.id;
    await hall.api.call(suspendClient, { clientId });
    expect(await client.api.refusal(listEvents)).toBe("401 signed_out");
    await hall.api.call(resumeClient, { clientId });
    await client.api.call(listEvents);

    await admin.api.call(suspendAccount, { accountId: clientId });
    await hall.api.call(suspendClient, { clientId });
    expect(await hall.api.refusal(resumeClient, { clientId })).toBe("403 suspended_by_admin");
  });

  test("gets the access code on WhatsApp, and the hall never does", async () => {
    await linkNumber(app, null);
    const hall = await newHall();
    const phone = newPhone();
    const created = await hall.api.call(createClient, { name: "أبو علي", phone, messageQuota: 10 });
    const code = await codeSentTo(app, phone);
    expect(JSON.stringify([created, await hall.api.call(listClients)])).not.toContain(code);
    expect(await app.client().call(login, { code })).toMatchObject({ next: "otp" });
  });

  test("whose code did not arrive is pointed out to the hall, until another one does", async () => {
    await linkNumber(app, null);
    const hall = await newHall();
    const phone = newPhone();
    const flags = async () =>
      (await hall.api.call(listClients)).items.map(({ codeUndelivered }) => codeUndelivered);
    await clientOf(hall);
    await simulateFault(app.ctx, phone, "not_on_whatsapp");
    await hall.api.call(createClient, { name: "أبو علي", phone, messageQuota: 10 });
    await expect.poll(flags).toEqual([true, false]);
    await simulateFault(app.ctx, phone, null);
    await app.client().call(recoverCode, { phone });
    await codeSentTo(app, phone);
    expect(await flags()).toEqual([false, false]);
  });
});

describe("a hall", () => {
  test("is created with a venue, a pool, a password and a last day", async () => {
    const hall = { ...createHall.example, phone: newPhone(), venue: "قصر الأمراء" };
    expect(await admin.api.refusal(createHall, { ...hall, subscriptionEndsOn: inDays(-1) })).toBe(
      "422 date_in_past",
    );
    const { code } = await admin.api.call(createHall, { ...hall, subscriptionEndsOn: inDays(20) });
    expect(await app.client().call(login, { code, password: hall.password })).toMatchObject({
      next: "otp",
    });
    expect((await admin.api.call(listHalls, { q: "الامراء" })).items).toMatchObject([
      { messagesRemaining: 5000, daysLeft: 20 },
    ]);
  });

  test("turns amber, orange and red, and needs attention then or when its pool runs low", async () => {
    const hall = await newHall();
    const standing = async (days) => {
      await admin.api.call(updateHall, { hallId: hall.id, subscriptionEndsOn: inDays(days) });
      const { total } = await admin.api.call(listHalls, { q: hall.phone, needingAttention: true });
      return `${(await hall.api.call(getHall)).stage} ${total}`;
    };
    const stages = {
      15: "active 0",
      14: "due 1",
      4: "due 1",
      3: "urgent 1",
      0: "urgent 1",
      "-1": "expired 1",
    };
    for (const [days, stage] of Object.entries(stages)) expect(await standing(days)).toBe(stage);
    await clientOf(hall, { messageQuota: 90 });
    expect(await standing(60)).toBe("active 1");
  });

  test("cannot sign in once the admin suspends it, while its clients' weddings go on", async () => {
    const hall = await newHall();
    const client = await clientOf(hall);
    const { token } = await listGuest(app, client, await planEvent(app, client));
    await admin.api.call(suspendAccount, { accountId: hall.id });
    expect(await hall.api.refusal(getHall)).toBe("401 signed_out");
    expect(await app.client().refusal(login, credentialsOf(hall))).toBe("403 account_suspended");
    await client.api.call(listEvents);
    await app.client().call(answerInvite, { token, attending: true });
    await admin.api.call(resumeAccount, { accountId: hall.id });
    await app.client().call(login, credentialsOf(hall));
  });

  test("is held when unpaid, until its subscription is extended", async () => {
    const hall = await newHall();
    await app.db.update(accounts).set({ suspension: "unpaid" }).where(eq(accounts.id, hall.id));
    await hall.api.call(login, credentialsOf(hall));
    expect(await hall.api.refusal(listClients)).toBe("403 subscription_unpaid");
    expect(await admin.api.refusal(resumeAccount, { accountId: hall.id })).toBe(
      "409 subscription_unpaid",
    );
    await admin.api.call(updateHall, { hallId: hall.id, subscriptionEndsOn: inDays(45) });
    await hall.api.call(listClients);
  });

  test("adds only so many clients a day", async () => {
    const hall = await newHall();
    for (let count = 1; count < CLIENTS_A_DAY; count++)
      await recordAudit(app.ctx, { action: "account.created", actor: hall });
    const add = () =>
      hall.api.attempt(createClient, { name: "عميل", phone: newPhone(), messageQuota: 0 });
    const answers = await Promise.all([add(), add()]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 429]);
    app.clock.advance(DAY);
    expect(await add()).toMatchObject({ status: 200 });
  });

  test("can put a line on its clients' invitation pages", async () => {
    const hall = await newHall();
    const client = await clientOf(hall);
    const { inviteUrl } = await listGuest(app, client, await planEvent(app, client));
    await hall.api.call(setPromoLine, { promoLine: "احجز ليلتك معنا" });
    expect(await (await fetch(inviteUrl)).text()).toContain("احجز ليلتك معنا");
  });

  test("sees counts and no guest, keeps them after cleanup, and is deleted only after the last event", async () => {
    const [hall, other] = [await newHall(), await newHall()];
    const client = await clientOf(hall);
    const event = await planEvent(app, client);
    const guest = await listGuest(app, client, event, { seats: 3 });
    await listGuest(app, client, event);
    await app.db
      .update(guests)
      .set({ delivery: "read", arrivedSeats: 2 })
      .where(eq(guests.id, guest.id));

    const totals = {
      totalClients: 1,
      totalEvents: 1,
      totalGuests: 2,
      sentGuests: 1,
      arrivedSeats: 2,
    };
    expect(await hall.api.call(getHallStats)).toEqual({ ...totals, comingEvents: 1 });
    const coming = await hall.api.call(listHallEvents);
    expect(coming.items).toMatchObject([{ title: event.title, totalGuests: 2, sentGuests: 1 }]);
    expect(JSON.stringify(coming)).not.toMatch(new RegExp(`${guest.name}|${guest.phone.slice(1)}`));
    expect(await other.api.call(listHallEvents)).toEqual({ items: [], total: 0 });
    expect(await other.api.call(getHallStats)).toMatchObject({ totalClients: 0, totalGuests: 0 });
    expect((await hall.api.call(listClients)).items).toMatchObject([{ comingEvents: 1 }]);
    expect(await admin.api.refusal(removeAccount, { accountId: hall.id })).toBe(
      "409 events_to_come",
    );

    app.clock.advance(33 * DAY);
    await eraseEvent(app.ctx, (await accessEvent(app.ctx, client.id, event.id)).event);
    expect(await hall.api.call(getHallStats)).toEqual({ ...totals, comingEvents: 0 });
    await admin.api.call(removeAccount, { accountId: hall.id });
    expect(await client.api.call(getMe)).toMatchObject({
      lockedVenue: null,
      messagesRemaining: 30,
    });
  });
});
