import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { eq } from "drizzle-orm";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { suspendAccount } from "#server/accounts/management/suspension";
import { writeBackup } from "#server/operations/backup/write-backup";
import { DAY } from "#shared/basics/dates";
import { login } from "#shared/routes/accounts/auth";
import { setSupportContact } from "#shared/routes/admin/sign-up";
import { setGateway } from "#shared/routes/billing/gateway";
import { reviewGuestMove } from "#shared/routes/campaigns/by-hand";
import { getSendingStatus, reviewSend } from "#shared/routes/campaigns/campaigns";
import { reviewFollowUp } from "#shared/routes/campaigns/follow-ups";
import { reviewReserves } from "#shared/routes/chairs";
import { getContact, getEventContact } from "#shared/routes/contact";
import { reviewLinks } from "#shared/routes/links";
import { getLaunchChecklist, skipLaunchItem } from "#shared/routes/operations/launch";
import { createPackage } from "#shared/routes/storefront/admin";
import { accounts } from "#shared/schema/accounts";
import { useApp } from "../support/app.ts";
import { many, planWedding } from "../support/campaigns.ts";
import { joinEvent } from "../support/cohosts.ts";
import { GATEWAY } from "../support/myfatoorah.ts";
import { linkNumber } from "../support/numbers.ts";
import { signUp } from "../support/people.ts";

const app = useApp();
let admin = null;
beforeAll(async () => {
  admin = await signUp(app, { role: "admin" });
});

const SUPPORT = { who: "support", phone: "+966551234567" };

async function states() {
  const { items } = await admin.api.call(getLaunchChecklist);
  return Object.fromEntries(items.map(({ item, state }) => [item, state]));
}

test("the checklist follows what the admin sets up, and only what is missing can be skipped", async () => {
  expect(Object.values(await states())).toEqual(Array(8).fill("missing"));
  expect(await app.client().call(getContact)).toEqual({ contact: null });

  await linkNumber(app);
  await admin.api.call(setSupportContact, { phone: "0551234567" });
  await admin.api.call(setGateway, { ...GATEWAY, live: false });
  await admin.api.call(createPackage, createPackage.example);
  for (const item of ["sms", "payments"])
    await admin.api.call(skipLaunchItem, { item, skipped: true });
  expect(await states()).toEqual({
    address: "missing",
    codes: "ready",
    official: "missing",
    sms: "skipped",
    payments: "faulty",
    packages: "ready",
    support: "ready",
    backup: "missing",
  });

  await admin.api.call(setGateway, { ...GATEWAY, live: true });
  await admin.api.call(skipLaunchItem, { item: "sms", skipped: false });
  expect(await states()).toMatchObject({ sms: "missing", payments: "ready" });
  const refusal = await admin.api.refusal(skipLaunchItem, { item: "address", skipped: true });
  expect(refusal).toBe("422 invalid_input");
});

test("a backup counts for two days", async () => {
  const folder = mkdtempSync(join(tmpdir(), "invatna-launch-"));
  const before = app.clock.now();
  onTestFinished(() => {
    app.clock.set(before);
    rmSync(folder, { recursive: true });
  });
  await writeBackup(app.ctx.config, join(folder, "one.backup"));
  app.clock.set(Date.now() + DAY);
  expect((await states()).backup).toBe("ready");
  app.clock.advance(DAY);
  expect((await states()).backup).toBe("missing");
});

test("every review says whether guests could open its links", async () => {
  const { host, event } = await planWedding(app);
  const reviews = [
    [reviewSend],
    [reviewReserves],
    [reviewGuestMove, { to: "hand" }],
    [reviewFollowUp, { kind: "nudge" }],
    [reviewLinks],
  ];
  async function warnings() {
    const answers = reviews.map(([route, args]) =>
      host.api.call(route, { eventId: event.id, ...args }),
    );
    return (await Promise.all(answers)).map(({ linksUnreachable }) => linksUnreachable);
  }
  expect(await warnings()).toEqual(reviews.map(() => true));

  onTestFinished(() => {
    app.ctx.config.PUBLIC_URL = app.url;
  });
  app.ctx.config.PUBLIC_URL = "https://invite.example";
  expect(await warnings()).toEqual(reviews.map(() => false));
});

test("a cost comes with what is left to pay it, and a co-host sees only their allowance", async () => {
  const wedding = await planWedding(app, many(2), { account: { messageQuota: 50 } });
  const cohost = await joinEvent(app, wedding, { allowance: 7 });
  for (const route of [reviewSend, getSendingStatus, reviewLinks, reviewGuestMove]) {
    const args = { eventId: wedding.event.id, ...(route === reviewGuestMove && { to: "hand" }) };
    expect((await wedding.host.api.call(route, args)).messagesRemaining).toBe(50);
    expect((await cohost.call(route, args)).messagesRemaining).toBe(7);
  }
});

test("a host asks support, a hall's client the hall, and a co-host the host", async () => {
  const wedding = await planWedding(app);
  const cohost = await joinEvent(app, wedding);
  const hall = await signUp(app, { role: "hall" });
  const client = await signUp(app, { hallId: hall.id });
  for (const api of [app.client(), wedding.host.api, hall.api]) {
    expect(await api.call(getContact)).toEqual({ contact: SUPPORT });
  }
  expect((await client.api.call(getContact)).contact).toEqual({ who: "hall", phone: hall.phone });

  await suspendAccount(app.ctx, { id: admin.id, role: "admin" }, wedding.host.id);
  const { contact } = await cohost.call(getEventContact);
  expect(contact).toEqual({ who: "host", phone: wedding.host.phone });
});

test("a suspended account is sent to whoever suspended it", async () => {
  const hall = await signUp(app, { role: "hall" });
  const contacts = [];
  for (const suspension of ["hall", "admin"]) {
    const { code, id } = await signUp(app, { hallId: hall.id });
    await app.db.update(accounts).set({ suspension }).where(eq(accounts.id, id));
    contacts.push((await app.client().attempt(login, { code })).body.error.contact);
  }
  expect(contacts).toEqual([{ who: "hall", phone: hall.phone }, SUPPORT]);
});
