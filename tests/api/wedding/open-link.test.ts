import { and, eq } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { exportAccount } from "#server/accounts/privacy/export-account";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { deliveriesTo } from "#server/messaging/channels/simulator/deliveries";
import { publishEvent } from "#server/messaging/manager/publish-event";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { optIn, optOut } from "#server/messaging/outbox/messages/opt-outs";
import { pauseNumber } from "#server/messaging/outbox/sender/pause-number";
import { answerWaiting } from "#server/wedding/open-link/answer-waiting";
import { DAY, HOUR, later } from "#shared/basics/dates";
import { setWording } from "#shared/routes/campaigns/message";
import { chooseCardDesign } from "#shared/routes/cards";
import { cancelEvent, updateEvent } from "#shared/routes/events";
import { deleteGuest } from "#shared/routes/guests/guests";
import { unlinkNumber } from "#shared/routes/numbers/numbers";
import { assignSystemNumber } from "#shared/routes/numbers/system-numbers";
import * as routes from "#shared/routes/open-link";
import { accounts } from "#shared/schema/accounts";
import { linkRequests } from "#shared/schema/open-link";
import { outbox } from "#shared/schema/outbox";
import { chats, heardMessages } from "#shared/schema/replies";
import { OPEN_LINK_LIMITS } from "#shared/wedding/open-link";
import { useApp } from "../../support/app.ts";
import { many, planWedding } from "../../support/campaigns.ts";
import { chatSettled } from "../../support/chats.ts";
import { startCloud } from "../../support/cloud-server.ts";
import { linkNumber, received, setLimits } from "../../support/numbers.ts";
import { guestRow, newPhone, signUp } from "../../support/people.ts";
import { useServer } from "../../support/use-server.ts";

const cloud = useServer(startCloud);
const app = useApp(() => ({ env: { WHATSAPP_CLOUD_URL: cloud.server.url } }));

function hear(number, phone, text, more = {}) {
  const message = { id: crypto.randomUUID(), phone, text, fromOwner: false, at: app.clock.now() };
  return publishEvent(app.ctx, number, { type: "message", message: { ...message, ...more } });
}

/** A wedding whose link is on, addressed to the host's own number. */
async function withLink(list, options) {
  const wedding = await planWedding(app, list, options);
  const number = await linkNumber(app, wedding.host);
  const link = await wedding.call(routes.setOpenLink, { enabled: true });
  return {
    ...wedding,
    number,
    link,
    asks: ({ phone }, more) => hear(number, phone, link.text, more),
    waiting: async () => (await wedding.call(routes.listLinkRequests)).items,
    stored: () => app.db.$count(linkRequests, eq(linkRequests.eventId, wedding.event.id)),
  };
}

/** The texts that a phone has, once nothing waits for it. */
async function textsOf({ phone }) {
  await chatSettled(app, phone);
  return received(app, phone);
}

const invitationOf = ({ token }) => expect.stringContaining(token);
const tomorrow = () => later(app.clock.now(), DAY).toISOString();

describe("a guest on the list", () => {
  test("who is a reserve gets nothing until the host says so", async () => {
    const { guests, asks, waiting, call } = await withLink([{ reserve: true }]);
    const [guest] = guests;
    await asks(guest);
    await app.runJob(answerWaiting);
    expect(await textsOf(guest)).toEqual([]);
    const [{ id: requestId, obstacle }] = await waiting();
    expect(obstacle).toBe("reserve");
    await call(routes.acceptLinkRequest, { requestId, name: guest.name });
    expect(await textsOf(guest)).toEqual([invitationOf(guest)]);
  });

  test("gets their invitation at once, past the quiet hours and a pause, and can answer it", async () => {
    const { guests, link, number, asks, remaining, send } = await withLink(many(2));
    const [guest, other] = guests;
    expect(new URL(link.url).pathname).toBe(`/${number.phone.slice(1)}`);
    expect(new URL(link.url).searchParams.get("text")).toBe(link.text);
    await setLimits(app, { quietFrom: 1, quietUntil: 23 });
    await pauseNumber(app.ctx, number.id, { reason: "reachout_lock" });
    await send({ guestIds: [other.id] });

    await asks(guest);
    expect(await textsOf(guest)).toEqual([invitationOf(guest)]);
    expect(await received(app, other.phone)).toEqual([]);
    expect(await remaining()).toBe(98);
    await hear(number, guest.phone, "1");
    await chatSettled(app, guest.phone);
    expect(await guestRow(app, guest)).toMatchObject({ rsvp: "accepted", via: "own" });
  });

  test.each([
    ["scheduled", () => ({ sendAt: tomorrow() })],
    ["on the by-hand list", () => ({ byHand: true })],
  ])("whose invitation is %s gets that same message", async (_name, order) => {
    const { guests, asks, send, messages, remaining } = await withLink();
    await send(order());
    const [{ id }] = await messages("invitation");
    await asks(guests[0]);
    expect(await textsOf(guests[0])).toEqual([expect.stringContaining("إيقاف")]);
    expect(await messages("invitation")).toMatchObject([{ id, byHand: false }]);
    expect(await remaining()).toBe(99);
  });

  test("is charged once when the host sends at the same moment", async () => {
    const { guests, asks, send, remaining, messages } = await withLink(many(6));
    await Promise.all([send({ sendAt: tomorrow() }), ...guests.map((guest) => asks(guest))]);
    for (const guest of guests) expect(await textsOf(guest)).toEqual([invitationOf(guest)]);
    expect(await messages("invitation")).toHaveLength(6);
    expect(await remaining()).toBe(94);
  });

  test.each([
    ["sent", 0],
    ["queued", 1],
  ])("whose invitation is leaving, and ends up %s, has no second one", async (status, answers) => {
    const { guests, asks, send, settle, messages, waiting } = await withLink();
    await send({ sendAt: tomorrow() });
    await settle("invitation", "sending");
    await asks(guests[0]);
    const [{ id }] = await messages("invitation");
    await moveMessages(app.ctx, eq(outbox.id, id), { status });
    await app.runJob(answerWaiting);
    expect(await textsOf(guests[0])).toHaveLength(answers);
    expect(await messages("invitation")).toHaveLength(1);
    expect(await waiting()).toEqual([]);
  });

  test("gets it again free, up to the limit, and the code is never read as a reply", async () => {
    const { guests, asks, send, settle, remaining } = await withLink();
    const [guest] = guests;
    await send({ byHand: true });
    await settle("invitation");
    const counts = [];
    for (const id of ["A", "A", "B", "C", "D"]) {
      await asks(guest, { id });
      counts.push((await textsOf(guest)).length);
    }
    expect(counts).toEqual([1, 1, 2, 3, 3]);
    expect(await remaining()).toBe(99);
    expect(await guestRow(app, guest)).toMatchObject({ rsvp: "pending", via: "own" });
    expect(await app.db.$count(heardMessages, eq(heardMessages.wireId, "D"))).toBe(0);
  });

  test("waits for quota, of which the host is told once", async () => {
    const { host, guests, asks, waiting } = await withLink(many(2), {
      account: { messageQuota: 0 },
    });
    for (const guest of guests) await asks(guest);
    expect(await waiting()).toMatchObject([{ obstacle: "no_quota" }, { obstacle: "no_quota" }]);
    const told = and(eq(outbox.phone, host.phone), eq(outbox.kind, "notice"));
    expect(await app.db.$count(outbox, told)).toBe(1);

    const to = (balance) => ({ ...balance, messageQuota: 1 });
    await changeQuota(app.ctx, { accountId: host.id, kind: "grant", cause: host.id, to });
    await app.runJob(answerWaiting);
    expect(await textsOf(guests[0])).toEqual([invitationOf(guests[0])]);
    expect(await waiting()).toMatchObject([{ phone: guests[1].phone, obstacle: "no_quota" }]);
  });

  test("waits while opted out, and while the event has no date", async () => {
    const { host, event, guests, asks, waiting, call, messages } = await withLink();
    const [guest] = guests;
    await optOut(app.ctx, host.id, guest.phone);
    await asks(guest);
    expect(await waiting()).toMatchObject([{ obstacle: "opted_out" }]);
    await call(updateEvent, { date: null });
    await optIn(app.ctx, host.id, guest.phone);
    await app.runJob(answerWaiting);
    expect(await waiting()).toMatchObject([{ obstacle: "incomplete" }]);
    expect(await messages("invitation")).toEqual([]);
    await call(updateEvent, { date: event.date });
    await app.runJob(answerWaiting);
    expect(await textsOf(guest)).toEqual([invitationOf(guest)]);
  });

  test("waits their turn past the hour's limit, and is forgotten when deleted", async () => {
    const { event, guests, asks, waiting, call } = await withLink(many(2));
    const [guest, deleted] = guests;
    const answeredAt = app.clock.now();
    const row = { eventId: event.id, whatsappName: "", askedAt: answeredAt, messages: [] };
    const crowd = many(OPEN_LINK_LIMITS.answersAnHour).map(() => newPhone());
    await app.db
      .insert(linkRequests)
      .values(crowd.map((phone) => ({ ...row, phone, status: "answered", answeredAt })));
    for (const each of guests) await asks(each);
    await call(deleteGuest, { guestId: deleted.id });
    expect(await waiting()).toMatchObject([{ phone: guest.phone, obstacle: "busy" }]);
    app.clock.advance(HOUR);
    await app.runJob(answerWaiting);
    expect(await textsOf(guest)).toEqual([invitationOf(guest)]);
  });

  test("is not answered by another number when theirs is unlinked, but invited as usual", async () => {
    const { host, guests, number, asks, call, messages, remaining } = await withLink();
    await pauseNumber(app.ctx, number.id, { reason: "failures" });
    await asks(guests[0]);
    await host.api.call(unlinkNumber, { numberId: number.id });
    const other = await linkNumber(app, host);
    expect(await call(routes.getOpenLink)).toMatchObject({ numberWorks: false });
    expect(await messages("invitation")).toMatchObject([{ status: "queued" }]);

    await app.runJob(answerWaiting);
    expect(await textsOf(guests[0])).toHaveLength(1);
    expect(await messages("invitation")).toMatchObject([{ askedOn: null, numberId: other.id }]);
    expect(await remaining()).toBe(99);
    expect((await call(routes.setOpenLink, { enabled: true })).phone).toBe(other.phone);
  });
});

describe("anyone else", () => {
  test("is told nothing until the host adds them, and leaves no trace by other messages", async () => {
    const { host, number, asks, waiting, stored, call, remaining } = await withLink();
    const stranger = { phone: newPhone() };
    await hear(number, stranger.phone, "متى الزواج؟");
    expect(await stored()).toBe(0);
    await asks(stranger, { name: "\u200fأم خالد" });
    const [request] = await waiting();
    expect(request).toMatchObject({ ...stranger, name: "أم خالد", obstacle: "not_listed" });
    expect(await textsOf(stranger)).toEqual([]);
    expect(await app.db.$count(chats, eq(chats.phone, stranger.phone))).toBe(0);
    expect((await exportAccount(app.ctx, host.id)).linkRequests).toMatchObject([stranger]);

    const accept = () => call(routes.acceptLinkRequest, { requestId: request.id, name: "هند" });
    await Promise.all([accept(), accept()]);
    expect(await textsOf(stranger)).toEqual([expect.stringContaining("هند")]);
    expect([await waiting(), await remaining()]).toEqual([[], 99]);
  });

  test("gets an ordinary invitation when added a day later", async () => {
    const { asks, waiting, call, messages } = await withLink();
    await asks({ phone: newPhone() }, { at: later(app.clock.now(), -25 * HOUR) });
    const [{ id: requestId }] = await waiting();
    await call(routes.acceptLinkRequest, { requestId, name: "هند" });
    expect(await messages("invitation")).toMatchObject([{ askedOn: null, movable: true }]);
  });

  test("stays ignored, and is not heard once too many wait, though guests still are", async () => {
    const { event, guests, asks, waiting, call, stored } = await withLink();
    const stranger = { phone: newPhone() };
    await asks(stranger);
    await call(routes.ignoreLinkRequest, { requestId: (await waiting())[0].id });
    await asks(stranger);
    expect(await waiting()).toEqual([]);

    const row = { eventId: event.id, whatsappName: "", askedAt: app.clock.now(), messages: [] };
    const crowd = many(OPEN_LINK_LIMITS.waitingStrangers).map(() => newPhone());
    await app.db
      .insert(linkRequests)
      .values(crowd.map((phone) => ({ ...row, phone, status: "waiting" })));
    await asks({ phone: newPhone() });
    expect(await stored()).toBe(crowd.length + 1);
    await asks(guests[0]);
    expect(await textsOf(guests[0])).toHaveLength(1);
  });
});

describe("the code is not heard", () => {
  const suspend = ({ host }) =>
    app.db.update(accounts).set({ suspension: "admin" }).where(eq(accounts.id, host.id));

  test.each([
    ["once it is off", ({ call }) => call(routes.setOpenLink, { enabled: false })],
    ["once it is renewed", ({ call }) => call(routes.renewOpenLink)],
    ["for a cancelled event", ({ call }) => call(cancelEvent)],
    ["for a suspended host", suspend],
  ])("%s", async (_name, change) => {
    const wedding = await withLink();
    await change(wedding);
    await wedding.asks(wedding.guests[0]);
    expect([await wedding.stored(), await wedding.messages("invitation")]).toEqual([0, []]);
  });

  test("on another host's number, from the owner's own phone, or with the phone withheld", async () => {
    const { guests, link, asks, stored } = await withLink();
    await hear(await linkNumber(app, await signUp(app)), guests[0].phone, link.text);
    await asks(guests[0], { fromOwner: true });
    await asks({ phone: null });
    expect(await stored()).toBe(0);
  });
});

test("the link needs a number that is the host's to use", async () => {
  const { refusal } = await planWedding(app);
  expect(await refusal(routes.setOpenLink, { enabled: true })).toBe("409 no_number");
  const foreign = { enabled: true, phone: newPhone() };
  expect(await refusal(routes.setOpenLink, foreign)).toBe("422 number_unavailable");
});

describe("on the official number", () => {
  beforeAll(async () => {
    const admin = await signUp(app, { role: "admin" });
    const { id: numberId } = await cloud.server.setUp(app, admin);
    await admin.api.call(assignSystemNumber, { numberId, forSystem: false, openToHosts: true });
  });

  test("the answer is free text with the card, taken from the host's own queue", async () => {
    const { guests, link, call, send, waiting, remaining } = await withLink();
    const [guest] = guests;
    expect(link.phone).toBe(`+${cloud.server.phone.replace("+", "")}`);
    await call(chooseCardDesign, { design: "night" });
    await send({ via: "own", sendAt: tomorrow() });
    const message = cloud.server.messageFrom(guest.phone, link.text);
    const stranger = {
      contacts: [{ profile: { name: "أم خالد" } }],
      messages: [cloud.server.messageFrom(newPhone(), link.text)],
    };
    await cloud.server.post({ messages: [message] }, { messages: [message] }, stranger);

    await chatSettled(app, guest.phone);
    const [delivery, ...others] = cloud.server.deliveriesTo(guest.phone);
    expect(delivery).toMatchObject({ text: invitationOf(guest), media: expect.anything() });
    expect([delivery.template, others]).toEqual([undefined, []]);
    expect(await deliveriesTo(app.ctx, guest.phone)).toEqual([]);
    expect([(await guestRow(app, guest)).via, await remaining()]).toEqual(["official", 99]);
    expect(await waiting()).toMatchObject([{ name: "أم خالد" }]);
  });

  test("a text too long for a caption goes whole, without the card", async () => {
    const { guests, link, call } = await withLink();
    await call(chooseCardDesign, { design: "night" });
    await call(setWording, { style: "custom", customText: "{occasion} ".repeat(54) });
    await cloud.server.post({ messages: [cloud.server.messageFrom(guests[0].phone, link.text)] });
    await chatSettled(app, guests[0].phone);
    const [{ text, media }] = cloud.server.deliveriesTo(guests[0].phone);
    expect(text.length).toBeGreaterThan(1024);
    expect([text, Boolean(media)]).toEqual([invitationOf(guests[0]), false]);
  });
});
