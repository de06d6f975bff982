import { createHmac, randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { MINUTE } from "#shared/basics/dates";
import { getMe, login } from "#shared/routes/accounts/auth";
import { verifyOtp, verifyTotp } from "#shared/routes/accounts/sign-in-steps";
import { getGateway } from "#shared/routes/billing/gateway";
import { listOrders } from "#shared/routes/billing/shop";
import { checkIn, signInByLink } from "#shared/routes/door/staff";
import { listGuests } from "#shared/routes/guests/guests";
import { topUpClient } from "#shared/routes/halls";
import { getInviteCard, getInvitePage, getInvitePass } from "#shared/routes/invitation/page";
import { followConnectLink } from "#shared/routes/numbers/connect";
import { getSendingLimits } from "#shared/routes/numbers/sending-limits";
import { getCloud } from "#shared/routes/official";
import { getSeating } from "#shared/routes/tables";
import { ScannerClient } from "#shared/scanner/scanner-client";
import { query } from "../support/databases.ts";
import { guestRow } from "../support/people.ts";
import { codesIn } from "../support/pictures.ts";
import { deliver } from "../support/shop.ts";
import { credentialsOf, totpNow } from "../support/sign-in.ts";
import { node, seconds } from "../support/whatsapp/stanzas.ts";
import { RELEASES } from "./releases.ts";
import { useRestoredRelease } from "./restore-release.ts";

describe.each(RELEASES)("restored from the backup of $name", (release) => {
  const facts = release.json("facts.json");
  const { admin, hall, host, guests, eventId } = facts;
  const restored = useRestoredRelease(release);

  const rowOf = (guest) => guestRow(restored.app, guest);
  const sentTo = ({ phone }) => restored.whatsapp.deliveriesTo(phone);
  const sql = (text) => query(restored.app.settings.DATABASE_URL, text);

  async function signIn(person, totp = undefined) {
    const api = restored.app.client();
    await api.call(login, credentialsOf(person));
    if (totp) await api.call(verifyTotp, { totp });
    return api;
  }

  /** An authenticator's code works once, so each sign-in takes place a minute after the last. */
  async function signInAdmin() {
    restored.app.clock.advance(MINUTE);
    return signIn(admin, await totpNow(restored.app, admin.totpSecret));
  }

  async function codeSentTo(person, nth = 1) {
    await expect.poll(() => sentTo(person)).toHaveLength(nth);
    return sentTo(person)[nth - 1].text.match(/\*(\w+)\*/)[1];
  }

  async function connectedAccount() {
    const account = restored.whatsapp.account(host.phone);
    await expect.poll(() => account.link?.active).toBe(true);
    return account;
  }

  test("the number connects with the keys that it was linked with", async () => {
    const { link } = await connectedAccount();
    expect(Buffer.from(link.noiseKey).toString("base64")).toBe(facts.number.noiseKey);
  });

  test("the queue finishes, with the card, and nothing that had left goes again", async () => {
    const waiting = [guests.queued1, guests.queued2, guests.queued3];
    for (const guest of waiting) {
      await expect.poll(() => rowOf(guest)).toMatchObject({ delivery: "delivered" });
      expect(sentTo(guest)[0].text).toContain(guest.token);
    }
    const cards = restored.whatsapp.deliveries.filter(({ content }) => content.imageMessage);
    expect(cards.map(({ to }) => to)).toEqual(waiting.map(({ phone }) => phone));
    expect([guests.arrived, guests.replying, guests.unknown].flatMap(sentTo)).toEqual([]);
    expect(await rowOf(guests.unknown)).toMatchObject({ delivery: "unknown" });
    expect(await (await signIn(host)).call(getMe)).toMatchObject({ messagesRemaining: 92 });
  });

  test("a reply that was heard but not yet read is read", async () => {
    await expect.poll(() => rowOf(guests.declining)).toMatchObject({ rsvp: "declined" });
  });

  test("a reply encrypted in a Signal session of the release is understood", async () => {
    const { attrs, ciphertext } = facts.number.reply;
    const body = node("enc", { v: 2, type: "msg" }, Buffer.from(ciphertext, "base64"));
    (await connectedAccount()).link.send(node("message", { ...attrs, t: seconds() }, [body]));
    await expect.poll(() => rowOf(guests.replying)).toMatchObject({ rsvp: "accepted" });
  });

  test("a phone that could not decrypt its invitation gets the stored copy", async () => {
    const id = facts.number.invitationId;
    (await connectedAccount()).askAgain({ to: guests.declining.phone, id });
    const copy = () => sentTo(guests.declining).find((delivery) => delivery.id === id);
    await expect.poll(() => copy()?.text).toContain(guests.declining.token);
  });

  test("the waiting jobs run: a webhook, a paid order and a forgotten code", async () => {
    await expect.poll(() => restored.receiver.requests.length).toBe(1);
    const [{ headers, body }] = restored.receiver.requests;
    const signed = `${headers["invatna-timestamp"]}.${body}`;
    const signature = createHmac("sha256", host.webhookSecret).update(signed).digest("hex");
    expect(headers["invatna-signature"]).toBe(`sha256=${signature}`);
    expect(JSON.parse(body)).toMatchObject({ data: { guestId: guests.arrived.id } });

    const phone = facts.shop.lateBuyer;
    const buyer = await signIn({ code: await codeSentTo({ phone }) });
    await buyer.call(verifyOtp, { otp: await codeSentTo({ phone }, 2) });
    expect(await buyer.call(getMe)).toMatchObject({ messagesRemaining: 100 });

    const forgetful = await signIn({ code: await codeSentTo(facts.forgetful) });
    expect(await forgetful.call(getMe)).toMatchObject({ id: facts.forgetful.id });
  });

  test("six digits that were waiting to be sent arrive and prove the phone", async () => {
    const otp = await codeSentTo(facts.unproven);
    const api = await signIn(facts.unproven);
    expect(await api.call(verifyOtp, { otp })).toMatchObject({ next: "done" });
  });

  test("the admin's recovery code, the API key and the connect link work", async () => {
    const api = await signIn(admin, admin.recoveryCode);
    expect(await api.call(getMe)).toMatchObject({ id: admin.id });
    const planner = restored.app.client({ authorization: `Bearer ${host.apiKey}` });
    expect(await planner.call(listGuests, { eventId })).toMatchObject({ total: 8 });
    const token = facts.connectLink.match(/[\w-]+$/)[0];
    expect((await restored.app.client().attempt(followConnectLink, { token })).status).toBe(200);
  });

  test("table labels show as tables", async () => {
    // The backup has no labels, so they are written as the release wrote them: in this column alone.
    await sql(`update guests set "table" = '٧' where id = '${guests.queued1.id}';
      update guests set "table" = '7' where id = '${guests.unknown.id}'`);
    const { tables } = await (await signIn(host)).call(getSeating, { eventId });
    expect(tables).toMatchObject([{ size: null, guests: { length: 2 } }]);
  });

  test("a guest's link shows their page, card and pass", async () => {
    const { token, name, pass } = guests.arrived;
    const api = restored.app.client();
    expect(await api.call(getInvitePage, { token })).toContain(name);
    expect((await api.call(getInviteCard, { token })).length).toBeGreaterThan(1000);
    expect(await codesIn(await api.call(getInvitePass, { token }))).toEqual([pass]);
  });

  test("a scanner opens its offline store, and hands in what it did without signal", async () => {
    const pages = new Map(Object.entries(release.json("scanner-store.json")));
    const store = {
      read: async () => [...pages.values()],
      async write(changes) {
        for (const [key, page] of changes) page ? pages.set(key, page) : pages.delete(key);
      },
    };
    const api = await signIn(facts.door);
    const states = [];
    const scanner = new ScannerClient({
      call: (route, args) => api.call(route, args),
      store,
      now: () => restored.app.clock.now().getTime(),
      newId: randomUUID,
      onChange: (state) => states.push(state),
    });
    await scanner.open();
    expect(states.at(-1)).toMatchObject({ door: { eventId }, unsent: 3 });
    expect(scanner.guest(guests.arrivedOffline.id)).toMatchObject({ arrivedSeats: 1 });
    expect(scanner.admissions()).toHaveLength(2);

    await scanner.sync();
    expect(states.at(-1)).toMatchObject({ link: "online", unsent: 0 });
    expect([...pages.values()].filter((page) => page.record)).toEqual([]);
    expect(await rowOf(guests.arrivedOffline)).toMatchObject({ arrivedSeats: 1 });
  });

  test("the door's link works, and a pass admits only the seats that are left", async () => {
    const api = restored.app.client();
    await api.call(signInByLink, { key: facts.door.link.split("#key=")[1] });
    const scan = () => api.call(checkIn, { pass: guests.arrived.pass, scanId: randomUUID() });
    expect(await scan()).toMatchObject({ result: "admitted", seats: 1 });
    expect(await scan()).toMatchObject({ seats: 0 });
  });

  test("a repeated order and a hall's repeated top-up count once", async () => {
    const { order, secret } = facts.shop;
    expect(await deliver(restored.app.url, order, { secret })).toBe(200);
    await expect.poll(() => sql("select from shop_deliveries where outcome is null")).toEqual([]);
    expect(await (await signInAdmin()).call(listOrders)).toMatchObject({ total: 2 });
    expect(sentTo(order.billing)).toEqual([]);

    const { idempotencyKey, ...topUp } = hall.topUp;
    const api = await signIn(hall);
    await api.call(topUpClient, topUp, { headers: { "idempotency-key": idempotencyKey } });
    expect(await api.call(getMe)).toMatchObject({ messagesRemaining: hall.messagesRemaining });
  });

  test("the admin's settings stand", async () => {
    const api = await signInAdmin();
    expect(await api.call(getSendingLimits)).toMatchObject(facts.sendingLimits);
    expect(await api.call(getGateway)).toMatchObject({ amount: 25, hasToken: true });
    expect(await api.call(getCloud)).toMatchObject({
      verifyToken: facts.cloudVerifyToken,
      number: { phone: "+966112345678" },
    });
  });
});
