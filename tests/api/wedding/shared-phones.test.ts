import { describe, expect, test } from "vitest";
import { moveGuests } from "#shared/routes/campaigns/by-hand";
import { reviewSend } from "#shared/routes/campaigns/campaigns";
import { sendNudge } from "#shared/routes/campaigns/follow-ups";
import { getPrintList } from "#shared/routes/door/host";
import { updateEvent } from "#shared/routes/events";
import { getFigures } from "#shared/routes/guests/figures";
import { addGuest, deleteGuest, listGuests, updateGuest } from "#shared/routes/guests/guests";
import { answerInvite } from "#shared/routes/invitation/page";
import { createSection } from "#shared/routes/sections";
import { useApp } from "../../support/app.ts";
import { planWedding } from "../../support/campaigns.ts";
import { invitedGuest } from "../../support/chats.ts";
import { joinEvent } from "../../support/cohosts.ts";
import { linkNumber } from "../../support/numbers.ts";
import { guestRow, newPhone } from "../../support/people.ts";

const app = useApp();

const tokenOf = (guest) => guest.inviteUrl.split("/").at(-1);
const pageAt = async (guest) => (await fetch(`${app.url}/i/${tokenOf(guest)}`)).text();
const answer = (guest, attending) =>
  app.client().call(answerInvite, { token: tokenOf(guest), attending });

/** Nora and Sara on one phone. With `apart`, Sara is in a section with its own hall and time. */
async function sisters({ apart = false, details } = {}) {
  const wedding = await planWedding(app, [], { details });
  const phone = newPhone();
  const section =
    apart &&
    (await wedding.call(createSection, { name: "النساء", venue: "قاعة الياسمين", time: "22:15" }));
  const add = (name, more) => wedding.call(addGuest, { name, phone, sharesPhone: true, ...more });
  const nora = await add("نورة", { sharesPhone: false });
  const sara = await add("سارة", { sectionId: section?.id });
  const quota = await wedding.remaining();
  return {
    ...wedding,
    phone,
    nora,
    sara,
    add,
    spent: async () => quota - (await wedding.remaining()),
    ticks: async () => (await wedding.call(listGuests)).items.map(({ delivery }) => delivery),
  };
}

test("a guest with no phone is never queued or charged, and keeps their pass when given one", async () => {
  const wedding = await planWedding(app, [{}]);
  const grandmother = await wedding.call(addGuest, { name: "الجدة حصة" });
  await wedding.call(addGuest, { name: "الجدة منيرة" });
  expect(grandmother.phone).toBe("");
  expect(await wedding.call(reviewSend, { via: "auto" })).toMatchObject({
    invitees: 1,
    withoutPhone: 2,
    alreadyInvited: 0,
  });
  expect(await wedding.send({ byHand: true })).toBe(1);
  expect(await wedding.call(getFigures)).toMatchObject({ notInvited: 0, withoutPhone: 2 });
  const page = await pageAt(grandmother);
  expect(page).toContain("الجدة حصة");
  expect(page).not.toMatch(/الجدة منيرة|id="messages"/);

  await answer(grandmother, true);
  const { pass } = await guestRow(app, grandmother);
  await wedding.call(updateGuest, { guestId: grandmother.id, phone: newPhone() });
  expect(await wedding.send()).toBe(1);
  expect(await guestRow(app, grandmother)).toMatchObject({ pass, rsvp: "accepted" });
  const left = await wedding.remaining();
  await wedding.call(updateGuest, { guestId: grandmother.id, phone: "" });
  expect(await wedding.remaining()).toBe(left + 1);
});

test("a label is found by search and reaches neither a guest nor paper", async () => {
  const wedding = await planWedding(app, [], { details: { qrEntry: true } });
  const guest = await wedding.call(addGuest, {
    name: "أم ناصر",
    label: "جارتنا القديمة",
    phone: newPhone(),
  });
  await wedding.call(updateGuest, { guestId: guest.id, name: "أم ناصر السالم" });
  for (const q of ["جارتنا", "السالم"])
    expect((await wedding.call(listGuests, { q })).total).toBe(1);
  await wedding.send();
  await wedding.settle("invitation");
  await answer(guest, true);
  const shown = [
    await wedding.messages("invitation"),
    await wedding.messages("pass"),
    await pageAt(guest),
    await wedding.call(getPrintList),
  ].map((each) => JSON.stringify(each));
  for (const text of shown)
    expect([text.includes("أم ناصر"), text.includes("جارتنا")]).toEqual([true, false]);
});

describe("a phone that is listed already", () => {
  test("is given to one of several adds at once, and names its holder", async () => {
    const { host, event, refusal } = await planWedding(app, []);
    const guest = { eventId: event.id, name: "نورة", phone: newPhone() };
    const replies = await Promise.all([1, 2, 3].map(() => host.api.attempt(addGuest, guest)));
    expect(replies.map(({ status }) => status === 409).sort()).toEqual([false, true, true]);
    expect(JSON.stringify(await host.api.attempt(addGuest, { ...guest, name: "سارة" }))).toContain(
      '"holders":["نورة"]',
    );
    expect(await refusal(addGuest, guest)).toBe("409 duplicate_guest");
  });

  test("stays refused without `sharesPhone` when only a sharer is left on it", async () => {
    const { call, refusal, nora, phone } = await sisters();
    await call(deleteGuest, { guestId: nora.id });
    expect(await refusal(addGuest, { name: "هند", phone })).toBe("409 duplicate_guest");
  });

  test("cannot be shared from another inviter's list, who is told no name", async () => {
    const wedding = await sisters();
    const cohost = await joinEvent(app, wedding);
    const guest = {
      eventId: wedding.event.id,
      name: "هند",
      phone: wedding.phone,
      sharesPhone: true,
    };
    const reply = await cohost.api.attempt(addGuest, guest);
    expect(reply.status).toBe(409);
    expect(JSON.stringify(reply.body)).not.toContain("نورة");
  });
});

describe("people on one phone", () => {
  test("get one message at one charge, one page, and each their own ticks, answer and pass", async () => {
    const wedding = await sisters({ apart: true, details: { qrEntry: true } });
    const { nora, sara, event } = wedding;
    expect(await wedding.call(reviewSend)).toMatchObject({ invitees: 1, sharing: 1, charged: 1 });
    expect(await wedding.send({ guestIds: [sara.id] })).toBe(1);
    const [message] = await wedding.messages("invitation");
    expect(message.text).toMatch(
      new RegExp(`\\*نورة\\*[^*]*${event.venue}[^*]*\\*سارة\\*[^*]*قاعة الياسمين`),
    );
    expect(message.fields.venue).toBe(`${event.venue} (نورة) / قاعة الياسمين (سارة)`);
    await wedding.settle("invitation", "read");
    expect([await wedding.ticks(), await wedding.spent()]).toEqual([["read", "read"], 1]);

    const page = await pageAt(nora);
    for (const part of [event.venue, "قاعة الياسمين", `action="/i/${tokenOf(sara)}#answer"`])
      expect(page).toContain(part);
    await answer(sara, true);
    expect((await guestRow(app, nora)).rsvp).toBe("pending");
    expect(await wedding.messages("pass")).toMatchObject([{ guestId: sara.id }]);
  });

  test("move to the by-hand list together, whichever of them is chosen", async () => {
    const wedding = await sisters();
    await wedding.send();
    await wedding.call(moveGuests, { guestIds: [wedding.sara.id], to: "hand" });
    expect((await wedding.call(listGuests)).items.map(({ via }) => via)).toEqual(["hand", "hand"]);
    expect([(await wedding.queued("invitation")).length, await wedding.spent()]).toEqual([1, 1]);
  });

  test("are refunded once when it fails, and both count as not invited", async () => {
    const wedding = await sisters();
    await wedding.send();
    await wedding.settle("invitation", "failed");
    expect([await wedding.ticks(), await wedding.spent()]).toEqual([["failed", "failed"], 0]);
  });

  test("keep a waiting invitation while one of them is left", async () => {
    const wedding = await sisters();
    await wedding.send();
    await wedding.call(deleteGuest, { guestId: wedding.nora.id });
    const [message] = await wedding.queued("invitation");
    expect(message.fields).toMatchObject({ name: "سارة", link: wedding.sara.inviteUrl });
    expect(await wedding.spent()).toBe(1);
    await wedding.call(deleteGuest, { guestId: wedding.sara.id });
    expect(await wedding.spent()).toBe(0);
  });

  test("keep the link that was sent when its owner moves to another phone", async () => {
    const wedding = await sisters();
    await wedding.send();
    await wedding.settle("invitation");
    await wedding.call(updateGuest, { guestId: wedding.nora.id, phone: newPhone() });
    const page = await pageAt(wedding.nora);
    expect([page.includes("سارة"), page.includes("نورة")]).toEqual([true, false]);
    expect(await wedding.ticks()).toEqual([null, "sent"]);
    expect([await wedding.send(), await wedding.spent()]).toEqual([1, 2]);
  });

  test("take a newcomer into the message that waits, or tell them free once it has left", async () => {
    const wedding = await sisters();
    await wedding.send();
    await wedding.add("هند");
    await wedding.send();
    expect(await wedding.messages("invitation")).toMatchObject([
      { fields: { name: "نورة وسارة وهند" } },
    ]);
    await wedding.settle("invitation");
    const late = await wedding.add("ريم");
    expect(await wedding.call(reviewSend)).toMatchObject({ invitees: 1, charged: 0 });
    await wedding.send();
    expect([await wedding.ticks(), await wedding.spent()]).toEqual([
      ["sent", "sent", "sent", "queued"],
      1,
    ]);
    // What was free on this phone does not follow her to another.
    await wedding.call(updateGuest, { guestId: late.id, phone: newPhone() });
    expect([await wedding.queued("invitation"), await wedding.spent()]).toEqual([[], 1]);
  });

  test("get one nudge, which goes on for whoever has not answered", async () => {
    const wedding = await sisters();
    await wedding.send({ byHand: true });
    await wedding.settle("invitation");
    await wedding.call(sendNudge);
    expect(await wedding.queued("nudge")).toMatchObject([
      { byHand: true, fields: { name: "نورة وسارة" } },
    ]);
    await answer(wedding.nora, true);
    expect(await wedding.queued("nudge")).toMatchObject([{ fields: { name: "سارة" } }]);
    await wedding.call(sendNudge);
    await answer(wedding.sara, false);
    expect(await wedding.messages("nudge")).toMatchObject([{ status: "cancelled" }]);
  });

  test("get one notice of a change in both sections, and one that names only whom it concerns", async () => {
    const wedding = await sisters({ apart: true });
    await wedding.send();
    await wedding.settle("invitation");
    const date = new Date(Date.parse(wedding.event.date) + 86_400_000).toISOString().slice(0, 10);
    await wedding.call(updateEvent, { date });
    expect(await wedding.queued("change")).toMatchObject([{ fields: { name: "نورة وسارة" } }]);
    await wedding.settle("change");
    await wedding.call(updateEvent, { venue: "قاعة النخيل" });
    expect(await wedding.queued("change")).toMatchObject([{ fields: { name: "نورة" } }]);
  });

  test("are asked whom a reply means, unless it says", async () => {
    const { host, event, call, phone } = await sisters();
    await linkNumber(app, host);
    const chat = await invitedGuest(app, host, event, { name: "هند", phone, sharesPhone: true });
    const answers = async () => (await call(listGuests)).items.map(({ rsvp }) => rsvp[0]).join("");
    expect(await chat.deliveries()).toHaveLength(1);

    expect(await chat.says("1")).toEqual([
      expect.stringMatching(/من سيحضر.*\*2\* سارة.*\*4\* الجميع/s),
    ]);
    expect(await answers()).toBe("ppp");
    expect(await chat.says("2")).toEqual([expect.stringMatching(/^\*سارة\*\nسجّلنا حضوركم/)]);
    expect(await answers()).toBe("pap");
    expect(await chat.says("نورة تعتذر وهند بتحضر")).toHaveLength(1);
    expect(await answers()).toBe("daa");
    expect(await chat.says("وين القاعة؟")).toEqual([expect.stringContaining(event.venue)]);
    await chat.says("نعتذر كلنا");
    expect(await answers()).toBe("ddd");
    await chat.says("إيقاف");
    expect((await call(listGuests, { optedOut: true })).total).toBe(3);
  });
});
