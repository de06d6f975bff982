import { randomUUID } from "node:crypto";
import { isNull } from "drizzle-orm";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { demoFeature } from "#server/demo/feature";
import { ensureSeeded } from "#server/demo/seed-demo";
import { linkSimulatedNumber } from "#server/messaging/numbers/linking/link-simulated-number";
import { creditLateJob } from "#server/wedding/chairs/credit-declines";
import { getMe, login } from "#shared/routes/accounts/auth";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { sendCustomMessage } from "#shared/routes/campaigns/follow-ups";
import { getChairs } from "#shared/routes/chairs";
import * as demo from "#shared/routes/demo";
import { checkIn } from "#shared/routes/door/staff";
import { getEvent } from "#shared/routes/events";
import { getFigures } from "#shared/routes/guests/figures";
import { addGuest, listGuests } from "#shared/routes/guests/guests";
import { listNumbers } from "#shared/routes/numbers/numbers";
import { getCloud, saveCloud, testCloud } from "#shared/routes/official";
import { setOpenLink } from "#shared/routes/open-link";
import { getSms, testSms } from "#shared/routes/sms";
import { listPackages } from "#shared/routes/storefront/packages";
import { startPurchase } from "#shared/routes/storefront/purchases";
import { numbers } from "#shared/schema/numbers";
import { startApp, useApp } from "../support/app.ts";
import { many, planWedding } from "../support/campaigns.ts";
import { startCloud } from "../support/cloud-server.ts";
import { guestRow, newPhone } from "../support/people.ts";
import { useReceiver } from "../support/receiver.ts";

/** Stands where Meta and both gateways would, to show that the demo calls none of them. */
const outside = useReceiver();
const asDemo = { extras: [demoFeature], config: { demo: true, MYFATOORAH_URL: undefined } };
const app = useApp(() => {
  const url = `http://${outside.host}`;
  return { ...asDemo, env: { WHATSAPP_CLOUD_URL: url, UNIFONIC_URL: url, TAQNYAT_URL: url } };
});
const AT_FIRST = { realLimits: false, official: true, sms: true, withoutWhatsApp: [] };

const call = (route, args) => app.client().call(route, args);
const change = (conditions) => call(demo.setDemoConditions, conditions);
const inbox = async ({ phone }) => (await call(demo.listDemoMessages, { phone })).items;
const ways = async (guest) => (await inbox(guest)).map(({ via }) => via);

/** Gives a way to call routes as one of the demo's roles, on their event if they have one. */
async function signInAs(role, service = app) {
  const api = service.client();
  const { eventId, ...signIn } = (await api.call(demo.getDemo))[role];
  await api.call(login, signIn);
  return { api, call: (route, args) => api.call(route, { eventId, ...args }) };
}

const adminOf = async (service) => (await signInAs("admin", service)).api;

async function linkedWedding(list) {
  const wedding = await planWedding(app, list, { details: { qrEntry: true } });
  return { ...wedding, number: await linkSimulatedNumber(app.ctx, wedding.host.id, newPhone()) };
}

beforeAll(async () => {
  expect(await call(demo.getDemoConditions)).toMatchObject(AT_FIRST);
});

afterEach(async () => {
  await change(AT_FIRST);
  expect(outside.connections).toBe(0);
});

describe("the seeded wedding", () => {
  const passOf = async (guest) => (await guestRow(app, guest)).pass;
  const scan = async (door, guest) =>
    door.api.call(checkIn, { pass: await passOf(guest), scanId: randomUUID() });

  beforeAll(async () => {
    const host = await signInAs("host");
    const allLeft = async () => (await host.call(getFigures)).queued === 0;
    await vi.waitUntil(allLeft, { timeout: 20_000 });
  });

  test("signs every role in with no further step, and has a system number", async () => {
    const { woocommerce: _, ...roles } = await call(demo.getDemo);
    expect(Object.keys(roles)).toHaveLength(7);
    for (const role of Object.keys(roles)) {
      expect((await (await signInAs(role)).api.call(getMe)).hold, role).toBeNull();
    }
    expect(await app.db.select().from(numbers).where(isNull(numbers.hostId))).toContainEqual(
      expect.objectContaining({ phone: "+966598700000", status: "connected" }),
    );
  });

  test.each([
    ["host", 768],
    ["otherHost", 20],
  ])("gives %s a complete event, one number and a steady %i messages", async (role, left) => {
    const host = await signInAs(role);
    expect(await host.call(getEvent)).toMatchObject({ missing: [], qrEntry: true });
    expect((await host.api.call(listNumbers)).items).toMatchObject([{ status: "connected" }]);
    expect((await host.api.call(getMe)).messagesRemaining).toBe(left);
    await app.runJob(creditLateJob);
    expect((await host.api.call(getMe)).messagesRemaining).toBe(left);
  });

  test("has two families in two sections, with reserves, tables and unusual guests", async () => {
    const host = await signInAs("host");
    const { items } = await host.call(listGuests, { limit: 100 });
    const named = (name) => items.find((guest) => guest.name === name);
    expect(named("الجدة موضي")).toMatchObject({ phone: "", rsvp: "accepted" });
    const [toSisters, ...more] = await inbox(named("عبير المطيري"));
    expect([toSisters.text, more]).toEqual([expect.stringMatching(/غادة.*عبير/s), []]);
    const [{ text }] = await inbox(named("أم ناصر"));
    for (const detail of ["قاعة الورد", "بعد صلاة العشاء", "يُمنع التصوير", "للاستفسار"]) {
      expect(text).toContain(detail);
    }
    expect(text).not.toContain(named("أم ناصر").label);
    expect(items.filter(({ rsvp, table }) => rsvp === "accepted" && !table)).toEqual([]);
    expect(await host.call(getChairs)).toMatchObject({
      rooms: [
        { name: "الرجال", capacity: 48, over: 0 },
        { name: "النساء", capacity: 56, over: 0 },
      ],
      nextIds: [named("نوف الغامدي").id, named("أسماء البقمي").id],
      replacement: { returned: 3, limit: 5 },
    });
    expect((await (await signInAs("cohost")).call(listGuests)).total).toBe(3);
  });

  test("takes a guest with no section from a link that is not sent yet to the door", async () => {
    const host = await signInAs("host");
    const guest = await host.call(addGuest, { name: "سلمى", phone: newPhone(), seats: 2 });
    expect(await (await fetch(guest.inviteUrl)).text()).toContain("سلمى");
    const before = await host.call(getFigures);
    expect(await host.call(sendInvitations)).toMatchObject({ queued: before.notInvited });
    await expect.poll(() => ways(guest)).toEqual(["own"]);
    await call(demo.sendDemoReply, { from: guest.phone, text: "1" });
    await expect.poll(() => guestRow(app, guest)).toMatchObject({ rsvp: "accepted" });

    expect(await scan(await signInAs("scanner"), guest)).toMatchObject({ result: "admitted" });
    expect(await host.call(getFigures)).toMatchObject({
      notInvited: 0,
      accepted: before.accepted + 1,
      arrivedSeats: before.arrivedSeats + 2,
      messagesRemaining: before.messagesRemaining - before.notInvited,
    });
  });

  test("has a scanner that admits both sections, whoever invited them", async () => {
    const [host, door] = [await signInAs("host"), await signInAs("scanner")];
    const { items } = await host.call(listGuests, { rsvp: "accepted", arrived: false });
    expect(new Set(items.map(({ sectionId }) => sectionId)).size).toBe(2);
    expect(new Set(items.map(({ inviterName }) => inviterName)).size).toBe(2);
    for (const guest of items) {
      expect(await scan(door, guest), guest.name).toMatchObject({ result: "admitted" });
    }
  });
});

test("under real limits ten go from the host's number, and the rest by the other ways", async () => {
  const { host, guests, send } = await linkedWedding(many(14));
  const noWhatsApp = guests.at(-1);
  await change({ realLimits: true, withoutWhatsApp: [noWhatsApp.phone.replace("+966", "0")] });
  expect((await host.api.call(listNumbers)).items).toMatchObject([{ perDay: 10 }]);
  await send({ via: "auto", reachBy: "2031-03-01" });
  await expect
    .poll(async () => (await Promise.all(guests.map(ways))).join(" "))
    .toBe(`${"own ".repeat(10)}${"official ".repeat(3)}sms`);
});

test("a guest with no WhatsApp answers, gets the pass and opts out, all from the SMS's link", async () => {
  const { guests, send, call: asHost } = await linkedWedding(many(2));
  const [guest, neighbour] = guests;
  await change({ withoutWhatsApp: [guest.phone, neighbour.phone] });
  await send({ via: "auto" });
  await expect.poll(() => inbox(guest)).toMatchObject([{ via: "sms", media: null }]);
  const link = (await inbox(guest))[0].text.split("\n").at(-1);
  const submit = (form) => fetch(link, { method: "POST", body: new URLSearchParams(form) });
  const reply = { from: guest.phone, text: "1" };
  expect(await app.client().refusal(demo.sendDemoReply, reply)).toBe("404 not_found");

  expect(await (await submit({ attending: "true", seats: "1" })).text()).toContain("/pass.jpg");
  await expect.poll(() => ways(guest)).toEqual(["sms", "sms"]);
  expect((await inbox(guest))[1].text).toContain(`أبرزوها عند الباب:\n${link}`);
  await expect
    .poll(() => guestRow(app, guest))
    .toMatchObject({ rsvp: "accepted", delivery: "delivered" });

  expect(await (await submit({ messages: "stop" })).text()).toContain("الرسائل موقوفة");
  await asHost(sendCustomMessage, { text: "المواقف خلف القاعة" });
  await expect.poll(() => ways(neighbour)).toEqual(["sms", "sms"]);
  expect(await ways(guest)).toEqual(["sms", "sms"]);
});

test("the official number sends a template, and answers the guest who replies", async () => {
  const { guests, send } = await linkedWedding();
  const [guest] = guests;
  await send({ via: "official" });
  await expect.poll(() => ways(guest)).toEqual(["official"]);
  expect((await inbox(guest))[0].text).not.toContain("*1*");
  await call(demo.sendDemoReply, { from: guest.phone, text: "وين القاعة؟" });
  await expect.poll(() => ways(guest)).toEqual(["official", "official"]);
  expect((await inbox(guest))[1].text).toContain("قاعة اللؤلؤة");
});

test("the family link is answered by the official number, in the host's own wording", async () => {
  const { guests, call: asHost } = await linkedWedding();
  const [guest] = guests;
  const { phone, text } = await asHost(setOpenLink, { enabled: true });
  await call(demo.sendDemoReply, { from: guest.phone, to: phone, text });
  await expect
    .poll(() => inbox(guest))
    .toMatchObject([{ via: "official", text: expect.stringContaining("*1*") }]);
});

test("a phone writes to the number that it names, and to no unknown one", async () => {
  const { guests, send, number } = await linkedWedding();
  const [guest] = guests;
  await send();
  await expect.poll(() => ways(guest)).toEqual(["own"]);
  const other = await linkedWedding();
  await other.call(addGuest, { name: "نورة", phone: guest.phone });
  await other.send();
  await expect.poll(() => ways(guest)).toEqual(["own", "own"]);

  await call(demo.sendDemoReply, { from: guest.phone, to: number.phone, text: "2" });
  await expect.poll(() => guestRow(app, guest)).toMatchObject({ rsvp: "declined" });
  const stray = { from: guest.phone, to: newPhone(), text: "2" };
  expect(await app.client().refusal(demo.sendDemoReply, stray)).toBe("404 not_found");
});

test("a switch leaves the others alone, and a wrong phone changes nothing", async () => {
  await change({ official: false });
  await change({ sms: false });
  const wrong = { sms: true, withoutWhatsApp: ["12"] };
  expect((await app.client().attempt(demo.setDemoConditions, wrong)).status).toBe(422);
  const off = { ...AT_FIRST, official: false, sms: false };
  expect(await call(demo.getDemoConditions)).toMatchObject(off);

  const { guests, send, messages } = await linkedWedding();
  await change({ withoutWhatsApp: [guests[0].phone] });
  await send({ via: "auto" });
  await expect.poll(() => messages("invitation")).toMatchObject([{ byHand: true }]);
  expect(await ways(guests[0])).toEqual([]);
});

test("a package is credited as soon as its invoice is paid at the stand-in gateway, and once", async () => {
  const host = await signInAs("otherHost");
  const before = (await host.call(getMe)).messagesRemaining;
  const [smallest] = (await call(listPackages)).items;
  const { invoiceId } = await host.call(startPurchase, { packageId: smallest.id });
  for (const _time of [1, 2]) {
    await call(demo.payDemoInvoice, { invoice: invoiceId });
    expect((await host.call(getMe)).messagesRemaining).toBe(before + smallest.messages);
  }
});

test("the admin's tests call no provider", async () => {
  const admin = await adminOf(app);
  const phone = newPhone();
  await admin.call(testSms, { phone });
  expect(await ways({ phone })).toEqual(["sms"]);
  expect(await admin.refusal(testCloud, { phone, template: "code" })).toBe("409 not_in_demo");
});

test("a demo from before these channels gains them, and a stand-in's number replaces one", async () => {
  await using stack = new AsyncDisposableStack();
  const cloud = stack.adopt(await startCloud(), (server) => server.stop());
  const before = await startApp({ config: asDemo.config, env: { ROLE: "web" } });
  const signIns = await ensureSeeded(before.ctx);
  await before.stop();

  const { DATABASE_URL } = before.settings;
  const env = { DATABASE_URL, ROLE: "web", WHATSAPP_CLOUD_URL: cloud.url };
  const after = stack.adopt(await startApp({ ...asDemo, env }), (service) => service.stop());
  expect(await after.client().call(demo.getDemo)).toMatchObject(signIns);
  const admin = await adminOf(after);
  expect((await admin.call(getCloud)).number).toMatchObject({ dailyCap: 2000, openToHosts: true });
  expect((await admin.call(getSms)).gateway).toMatchObject({ simulated: true, anyHour: true });

  await admin.call(saveCloud, cloud.credentials);
  expect((await admin.call(getCloud)).number).toMatchObject({ phone: cloud.phone });
});
