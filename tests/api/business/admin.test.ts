import { eq } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { createScanner } from "#server/wedding/door/scanners/create-scanner";
import { DAY, dayOf, SECOND } from "#shared/basics/dates";
import { getMe, login } from "#shared/routes/accounts/auth";
import {
  acceptPolicy,
  deleteOwnAccount,
  exportAccount,
  getPolicy,
} from "#shared/routes/accounts/privacy";
import {
  adjustQuota,
  listLedger,
  reissueCode,
  removeAccount,
  resetPassword,
  resumeAccount,
  suspendAccount,
} from "#shared/routes/admin/accounts";
import { getPlatformFigures } from "#shared/routes/admin/figures";
import { createHall } from "#shared/routes/admin/halls";
import { createHost, listHosts, lookUpHosts, updateHost } from "#shared/routes/admin/hosts";
import { listAudit, listAuditActions, publishPolicy } from "#shared/routes/admin/security";
import { createStaff, listStaff, updateStaff } from "#shared/routes/admin/staff";
import { chooseCardDesign } from "#shared/routes/cards";
import { listEvents } from "#shared/routes/events";
import { createKey } from "#shared/routes/integrations";
import { accounts } from "#shared/schema/accounts";
import { ledger } from "#shared/schema/ledger";
import { useApp } from "../../support/app.ts";
import { guestRow, listGuest, newPhone, planEvent, signUp } from "../../support/people.ts";
import { credentialsOf } from "../../support/sign-in.ts";

const app = useApp();
let admin = null;
beforeAll(async () => {
  admin = await signUp(app, { role: "admin", name: "المديرة" });
});

/** A host with an event whose two invitations wait in the queue. */
async function busyHost() {
  const host = await signUp(app);
  const event = await planEvent(app, host, { qrEntry: true });
  const guests = [await listGuest(app, host, event), await listGuest(app, host, event)];
  const drafts = guests.map(({ id, phone }) => ({
    kind: "invitation",
    text: "حيّاكم",
    phone,
    guestId: id,
    eventId: event.id,
  }));
  await queueMessages(app.ctx, host.id, drafts);
  return { ...host, event, guests };
}

test("the figures count hosts, events and answers, and invitations by day", async () => {
  await busyHost();
  const today = dayOf(app.clock.now());
  app.clock.advance(DAY);
  const figures = await admin.api.call(getPlatformFigures);
  expect(figures).toMatchObject({
    hosts: 1,
    halls: 0,
    comingEvents: 1,
    guests: { pending: 2 },
    hasSystemNumber: false,
  });
  expect(figures.invitationsPerDay).toHaveLength(30);
  expect(figures.invitationsPerDay.slice(-2)).toMatchObject([
    { date: today, count: 2 },
    { count: 0 },
  ]);
  expect(figures.newHostsPerDay.at(-2)).toEqual({ date: today, count: 1 });
});

describe("hosts", () => {
  test("are created with a quota and a code that is shown once", async () => {
    const host = {
      name: "أسامة الأحمد",
      phone: "٠٥٤٧٧٧١٢٣٤",
      messageQuota: 300,
      phoneVerified: true,
    };
    const { code } = await admin.api.call(createHost, host);
    const api = app.client();
    await api.call(login, { code });
    expect(await api.call(getMe)).toMatchObject({
      phone: "+966547771234",
      messagesRemaining: 300,
      hold: "policy",
    });
    expect(await admin.api.refusal(createHost, host)).toBe("409 phone_taken");
    expect(
      JSON.stringify([await app.db.select().from(accounts), await admin.api.call(listAudit)]),
    ).not.toContain(code);
  });

  test.each(["اسامه", "الأحمد", "054 777", "+96654777", "٧١٢٣٤"])("are found by %s", async (q) => {
    expect(await admin.api.call(listHosts, { q })).toMatchObject({
      total: 1,
      items: [{ name: "أسامة الأحمد" }],
    });
  });

  test("must prove a phone that the admin changed, which cannot be another's", async () => {
    const { id: hostId, code } = await signUp(app);
    expect(await admin.api.refusal(updateHost, { hostId, phone: admin.phone })).toBe(
      "409 phone_taken",
    );
    await admin.api.call(updateHost, { hostId, name: "أبو ناصر" });
    expect(await app.client().call(login, { code })).toMatchObject({ next: "done" });
    await admin.api.call(updateHost, { hostId, phone: newPhone() });
    expect(await app.client().call(login, { code })).toMatchObject({ next: "otp" });
  });

  test("have every change of quota in their ledger", async () => {
    const { id: accountId } = await busyHost();
    for (const change of [
      { mode: "add", amount: 50 },
      { mode: "set", amount: 10 },
      { mode: "unlimited" },
    ]) {
      app.clock.advance(SECOND);
      await admin.api.call(adjustQuota, { accountId, ...change });
    }
    expect(await admin.api.refusal(adjustQuota, { accountId, mode: "add", amount: 5 })).toBe(
      "409 quota_unlimited",
    );
    expect(await admin.api.call(listLedger, { accountId })).toMatchObject({
      total: 5,
      items: [
        { kind: "adjustment", change: null, messagesRemaining: -1 },
        { kind: "adjustment", change: -138, messagesRemaining: 10 },
        { kind: "grant", change: 50, messagesRemaining: 148 },
        { kind: "invitation", count: 2, change: -2, messagesRemaining: 98 },
        { kind: "grant", change: 100, messagesRemaining: 100 },
      ],
    });
  });

  test("are shut out by a suspension, which stops their invitations, until it is lifted", async () => {
    const host = await busyHost();
    const { key } = await host.api.call(createKey, createKey.example);
    await admin.api.call(suspendAccount, { accountId: host.id });
    expect(await app.client({ authorization: `Bearer ${key}` }).refusal(listEvents)).toMatch(
      /^401/,
    );
    expect(await host.api.refusal(listEvents)).toBe("401 signed_out");
    expect(await app.client().refusal(login, credentialsOf(host))).toBe("403 account_suspended");
    await admin.api.call(resumeAccount, { accountId: host.id });
    expect(await host.api.call(getMe)).toMatchObject({ messagesRemaining: 100 });
    expect(await guestRow(app, host.guests[0])).toMatchObject({ delivery: "cancelled" });
  });

  test("export their own data and no secret", async () => {
    const [host, other] = [await busyHost(), await busyHost()];
    const eventId = host.event.id;
    const { key } = await host.api.call(createKey, createKey.example);
    const door = await createScanner(app.ctx, host.id, eventId, { name: "الباب", groups: [] });
    await host.api.call(chooseCardDesign, { eventId, design: "night" });
    const { body, headers } = await host.api.attempt(exportAccount);
    expect(headers.get("content-disposition")).toMatch(/^attachment/);
    expect(body).toMatchObject({
      account: { phone: host.phone },
      events: [{ title: host.event.title }],
      guests: host.guests.map(({ phone }) => ({ phone })),
      messages: [{ text: "حيّاكم" }, { text: "حيّاكم" }],
      doors: [{ name: "الباب" }],
      apiKeys: [{ name: createKey.example.name }],
      cards: [{ design: "night", url: expect.stringContaining(`/events/${eventId}/card/file`) }],
    });
    const [{ token, pass }] = host.guests;
    for (const secret of [host.codeHash, token, pass, key, door.code, other.guests[0].phone]) {
      expect(JSON.stringify(body)).not.toContain(secret);
    }
  });

  test("delete their account with its guests and door staff, but not its ledger", async () => {
    const host = await busyHost();
    const scanner = await createScanner(app.ctx, host.id, host.event.id, {
      name: "الباب",
      groups: [],
    });
    await host.api.call(deleteOwnAccount);
    expect(await host.api.refusal(getMe)).toBe("401 signed_out");
    expect(await guestRow(app, host.guests[0])).toBeUndefined();
    expect(await app.db.$count(accounts, eq(accounts.id, scanner.id))).toBe(0);
    expect(await app.db.$count(ledger, eq(ledger.accountId, host.id))).toBe(5);
    expect((await admin.api.call(listAudit, { q: host.id })).items[0]).toMatchObject({
      action: "account.deleted",
      actorName: null,
    });
  });
});

test("a new privacy policy holds hosts and halls until they accept that very version", async () => {
  const [host, hall] = [await signUp(app), await signUp(app, { role: "hall" })];
  expect(await app.client().call(getPolicy)).toMatchObject({
    version: 1,
    text: expect.stringContaining("سطر ترويجي"),
  });
  await Promise.all([1, 2].map(() => admin.api.call(publishPolicy, publishPolicy.example)));
  expect(await app.client().call(getPolicy)).toMatchObject({ version: 2 });

  expect(await hall.api.call(getMe)).toMatchObject({ hold: "policy" });
  expect(await host.api.refusal(listEvents)).toBe("403 policy_required");
  await host.api.call(exportAccount);
  expect(await host.api.refusal(acceptPolicy, { version: 1 })).toBe("409 policy_changed");
  await host.api.call(acceptPolicy, { version: 2 });
  await host.api.call(listEvents);
});

test("the audit log is filtered by account, action, address and day", async () => {
  app.clock.advance(3 * DAY);
  const host = await signUp(app);
  await admin.api.call(adjustQuota, { accountId: host.id, mode: "add", amount: 7 });
  await app.client().attempt(login, { code: "WRONG" });
  const actions = async (filter) =>
    (await admin.api.call(listAudit, filter)).items.map(({ action }) => action);
  const today = dayOf(app.clock.now());

  expect(await actions({ q: host.phone })).toEqual(["quota.changed", "sign_in.succeeded"]);
  expect(await actions({ q: "127.0.0.1", from: today, to: today })).toEqual([
    "sign_in.failed",
    "quota.changed",
    "sign_in.succeeded",
  ]);
  expect(await actions({ to: "2030-01-01" })).toEqual([]);
  expect(
    (await admin.api.call(listAudit, { action: "quota.changed", from: today })).items,
  ).toMatchObject([
    { actorName: "المديرة", subjectName: host.name, detail: { from: 100, to: 107 } },
  ]);
  expect((await admin.api.call(listAuditActions)).items).toEqual(
    expect.arrayContaining([
      "account.created",
      "account.updated",
      "account.suspended",
      "account.resumed",
      "phone.verified",
      "policy.published",
    ]),
  );
});

describe("staff", () => {
  async function hire(role) {
    const password = "a long password";
    const { id, code } = await admin.api.call(createStaff, { name: "ريم", role, password });
    const api = app.client();
    await api.call(login, { code, password });
    return { id, code, api };
  }

  test("a co-admin adds halls and reissues the codes of hosts, and of nobody else", async () => {
    const [coadmin, host] = [await hire("coadmin"), await signUp(app)];
    const hall = await coadmin.api.call(createHall, createHall.example);
    const { items } = await coadmin.api.call(lookUpHosts, { q: host.phone });
    expect(items).toEqual([{ id: host.id, name: host.name, phone: host.phone }]);
    await coadmin.api.call(reissueCode, { accountId: host.id });
    for (const { id: accountId } of [admin, coadmin, hall]) {
      expect(await coadmin.api.refusal(reissueCode, { accountId })).toBe("404 not_found");
    }
  });

  test("an admin sets their own phone and code, and only other people's passwords", async () => {
    const [phone, newPassword] = [newPhone(), "another long one"];
    await admin.api.call(updateStaff, { staffId: admin.id, phone });
    await admin.api.call(reissueCode, { accountId: admin.id });
    expect((await admin.api.call(listStaff)).items[0]).toMatchObject({ phone });
    expect(await admin.api.refusal(resetPassword, { accountId: admin.id, newPassword })).toBe(
      "403 own_password",
    );
    const { id: accountId, code, api } = await hire("coadmin");
    await admin.api.call(resetPassword, { accountId, newPassword });
    expect(await api.refusal(getMe)).toBe("401 signed_out");
    await api.call(login, { code, password: newPassword });
  });

  test("one admin is left when two remove each other at once", async () => {
    expect(await admin.api.refusal(removeAccount, { accountId: admin.id })).toBe("409 last_admin");
    const second = await hire("admin");
    expect(await second.api.call(getMe)).toMatchObject({ messagesRemaining: -1 });
    await Promise.all([
      admin.api.attempt(removeAccount, { accountId: second.id }),
      second.api.attempt(removeAccount, { accountId: admin.id }),
    ]);
    expect(await app.db.$count(accounts, eq(accounts.role, "admin"))).toBe(1);
  });
});
