import { eq } from "drizzle-orm";
import sharp from "sharp";
import { expect, test } from "vitest";
import { deleteAccount } from "#server/accounts/privacy/delete-account";
import { exportAccount } from "#server/accounts/privacy/export-account";
import { expireOffers } from "#server/business/halls/offers/close-offer";
import { OFFERS_A_DAY } from "#server/business/halls/offers/make-offer";
import { DAY } from "#shared/basics/dates";
import { getMe } from "#shared/routes/accounts/auth";
import { getHallLook, removeHallLogo, setHallMap, uploadHallLogo } from "#shared/routes/hall-look";
import {
  answerOffer,
  listMadeOffers,
  listReceivedOffers,
  makeOffer,
  withdrawOffer,
} from "#shared/routes/hall-offers";
import { listClients, listHallEvents, suspendClient } from "#shared/routes/halls";
import { accounts } from "#shared/schema/accounts";
import { hallOffers } from "#shared/schema/halls";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";
import { listGuest, newPhone, planEvent, signUp } from "../../support/people.ts";
import { blank } from "../../support/pictures.ts";

const app = useApp();

const newHall = () => signUp(app, { role: "hall" });
const left = async ({ api }) => (await api.call(getMe)).messagesRemaining;
const offer = async (hall, { phone }, messages = 30) => ({
  offerId: (await hall.api.call(makeOffer, { phone, messages })).id,
});
const noticesTo = ({ phone }) => app.db.select().from(outbox).where(eq(outbox.phone, phone));

test("accepted messages become the host's once, and the hall gains no sight of the account", async () => {
  const [hall, host] = [await newHall(), await signUp(app, { messageQuota: 5 })];
  await planEvent(app, host);
  const made = await offer(hall, host);
  expect([await left(hall), await left(host)]).toEqual([70, 5]);
  expect(await noticesTo(host)).toMatchObject([{ text: expect.stringContaining("30 رسالة") }]);
  expect((await host.api.call(listReceivedOffers)).items).toMatchObject([
    { venue: "قاعة اللؤلؤة" },
  ]);

  await Promise.all([1, 2].map(() => host.api.call(answerOffer, { ...made, accept: true })));
  expect(await hall.api.refusal(withdrawOffer, made)).toBe("409 offer_accepted");
  expect([await left(hall), await left(host)]).toEqual([70, 35]);
  expect((await host.api.call(getMe)).lockedVenue).toBeNull();
  expect((await hall.api.call(listClients)).total).toBe(0);
  expect((await hall.api.call(listHallEvents)).total).toBe(0);
  expect(await hall.api.refusal(suspendClient, { clientId: host.id })).toBe("404 not_found");
  expect((await exportAccount(app.ctx, host.id)).hallOffers).toMatchObject([{ messages: 30 }]);

  await deleteAccount(app.ctx, host.id);
  expect(await left(hall)).toBe(70);
});

test("a phone with no account, a host's and another hall's client's look the same to the hall", async () => {
  const hall = await newHall();
  const [nobody, host] = [{ phone: newPhone() }, await signUp(app)];
  const rivals = await signUp(app, { hallId: (await newHall()).id });
  for (const customer of [nobody, host]) await offer(hall, customer);
  const made = await offer(hall, rivals);
  const { items } = await hall.api.call(listMadeOffers);
  expect(items.map(({ status }) => status)).toEqual(["waiting", "waiting", "waiting"]);
  expect([...(await noticesTo(nobody)), ...(await noticesTo(rivals))]).toEqual([]);
  expect(await rivals.api.refusal(answerOffer, { ...made, accept: true })).toBe("404 not_found");

  const again = (phone, messages) => hall.api.refusal(makeOffer, { phone, messages });
  expect(await again(nobody.phone, 1)).toBe("422 offer_waiting");
  expect(await again((await signUp(app, { hallId: hall.id })).phone, 1)).toBe("422 own_client");
  expect(await again(newPhone(), 11)).toBe("402 quota_too_low");
  expect((await hall.api.call(listMadeOffers)).total).toBe(3);
});

test("an answer and a withdrawal at once lose no message and make none", async () => {
  const [hall, host] = [await newHall(), await signUp(app, { messageQuota: 0 })];
  const made = await offer(hall, host);
  const answers = await Promise.all([
    host.api.attempt(answerOffer, { ...made, accept: true }),
    hall.api.attempt(withdrawOffer, made),
  ]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect((await left(hall)) + (await left(host))).toBe(100);
});

test("offering again and again writes to the host once a day, and has a daily limit", async () => {
  const [hall, host] = [await newHall(), await signUp(app)];
  await host.api.call(answerOffer, { ...(await offer(hall, host)), accept: false });
  await hall.api.call(withdrawOffer, await offer(hall, host));
  expect(await left(hall)).toBe(100);
  expect(await noticesTo(host)).toMatchObject([{ status: "cancelled" }]);

  const [{ id: _, ...row }] = await app.db
    .select()
    .from(hallOffers)
    .where(eq(hallOffers.hallId, hall.id));
  await app.db.insert(hallOffers).values(Array(OFFERS_A_DAY - 2).fill(row));
  expect(await hall.api.refusal(makeOffer, makeOffer.example)).toBe("429 too_many_offers");
});

test("an unlimited host, or one whose hall was shut out, takes nothing", async () => {
  const [hall, host] = [await newHall(), await signUp(app, { messageQuota: -1 })];
  const accepting = { ...(await offer(hall, host)), accept: true };
  expect(await host.api.refusal(answerOffer, accepting)).toBe("409 quota_unlimited");
  expect((await host.api.call(listReceivedOffers)).total).toBe(1);
  await app.db.update(accounts).set({ suspension: "admin" }).where(eq(accounts.id, hall.id));
  expect(await host.api.refusal(answerOffer, accepting)).toBe("404 not_found");
});

test("a hall's logo and map link reach its clients and their guests, and nobody else", async () => {
  const hall = await newHall();
  const client = await signUp(app, { hallId: hall.id });
  const { token } = await listGuest(app, client, await planEvent(app, client));
  const guestsPage = async () => (await app.client().fetch(`/i/${token}`)).text();
  const send = (bytes) => hall.api.attempt(uploadHallLogo, {}, { bytes });
  for (const bytes of [
    "",
    "text",
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  ])
    expect((await send(bytes)).status).toBe(422);
  await send(await blank(2000, 1000).png().toBuffer());
  expect((await hall.api.attempt(setHallMap, { mapUrl: "javascript:a()" })).status).toBe(422);
  await hall.api.call(setHallMap, { mapUrl: "قاعتنا https://maps.example/pearl" });

  const { mapUrl, logoUrl } = (await client.api.call(getHallLook)).hall;
  expect(mapUrl).toBe("https://maps.example/pearl");
  const logo = Buffer.from(await (await app.client().fetch(logoUrl)).arrayBuffer());
  expect(await sharp(logo).metadata()).toMatchObject({ format: "webp", width: 336, height: 168 });
  expect(await guestsPage()).toContain(logoUrl);
  expect((await (await signUp(app)).api.call(getHallLook)).hall).toBeNull();

  await hall.api.call(removeHallLogo);
  expect((await app.client().fetch(logoUrl)).status).toBe(404);
  expect(await guestsPage()).not.toContain("hall-logos");
});

test("an unanswered offer returns to the pool after a week, and its phone is erased later", async () => {
  const [hall, host] = [await newHall(), await signUp(app)];
  const made = await offer(hall, host);
  app.clock.advance(7 * DAY);
  expect(await host.api.refusal(answerOffer, { ...made, accept: true })).toBe("409 offer_closed");
  await Promise.all([expireOffers.run(app.ctx), expireOffers.run(app.ctx)]);
  expect(await left(hall)).toBe(100);
  expect((await hall.api.call(listMadeOffers)).items).toMatchObject([{ status: "expired" }]);

  app.clock.advance(31 * DAY);
  await expireOffers.run(app.ctx);
  expect(await app.db.$count(hallOffers)).toBe(0);
});
