import { read, utils } from "@e965/xlsx";
import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { getFigures } from "#shared/routes/guests/figures";
import * as routes from "#shared/routes/guests/guests";
import { finishImport, startImport } from "#shared/routes/guests/imports";
import * as selections from "#shared/routes/guests/selections";
import { answerInvite } from "#shared/routes/invitation/page";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";
import { planWedding, queueInvitation } from "../../support/guests.ts";
import { linkNumber, received } from "../../support/numbers.ts";
import { guestRow, newPhone, planEvent } from "../../support/people.ts";

const app = useApp();

const admit = (guest, arrivedSeats) =>
  app.db.update(guests).set({ arrivedSeats }).where(eq(guests.id, guest.id));

describe("the list", () => {
  test("takes a local phone as one of the event's country, and each phone once", async () => {
    const { api, eventId, add } = await planWedding(app, { zone: "Asia/Dubai" });
    expect(await add({ phone: "٠٥٠ ٠٠٠ ٠١٠١" })).toMatchObject({
      phone: "+971500000101",
      seats: 1,
      rsvp: "pending",
      delivery: null,
    });
    const again = (phone) => api.refusal(routes.addGuest, { eventId, name: "هند", phone });
    expect(await again("00971500000101")).toBe("409 duplicate_guest");
    expect(await again("123")).toBe("422 invalid_phone");
  });

  test("is searched blind to hamza, taa marbuta, diacritics and the spelling of a phone", async () => {
    const { add, names } = await planWedding(app);
    await add({ name: "فاطِمَة أحمد", phone: "0550000101" });
    await add({ name: "عبد الله العلي", phone: "0560000202" });
    for (const q of ["فاطمه", "احمد فاطمة", "٠٥٥٠٠٠٠١٠١", "+966 55", "0101"]) {
      expect(await names({ q }), q).toEqual(["فاطِمَة أحمد"]);
    }
    expect(await names({ q: "عبدالله" })).toEqual(["عبد الله العلي"]);
    expect(await names({ q: "%" })).toEqual([]);
  });

  test("is filtered, paged and counted by what has become of each guest", async () => {
    const wedding = await planWedding(app);
    const { api, eventId, add, names, list } = wedding;
    const statuses = { أمل: "read", هند: "delivered", ريم: "sent", سعد: "failed", بدر: "queued" };
    const added = {};
    for (const [name, status] of Object.entries(statuses)) {
      added[name] = await add({ name, seats: 3, group: name === "سعد" ? "الرجال" : "النساء" });
      await queueInvitation(app, wedding, added[name], status);
    }
    await add({ name: "فهد" });
    await api.call(routes.answerForGuest, { guestId: added.أمل.id, attending: true, seats: 2 });
    await api.call(routes.answerForGuest, { guestId: added.هند.id, attending: false });
    await admit(added.أمل, 2);

    expect(await names({ delivery: "invited", rsvp: "pending" })).toEqual(["ريم"]);
    expect(await names({ delivery: "none" })).toEqual(["فهد"]);
    expect(await names({ group: "" })).toEqual(["فهد"]);
    expect(await names({ arrived: true })).toEqual(["أمل"]);
    expect(await list({ limit: 1, offset: 3 })).toMatchObject({
      total: 6,
      items: [{ name: "سعد", deliveryReason: "not_on_whatsapp" }],
    });
    expect((await api.call(routes.listGroups, { eventId })).items).toEqual([
      { name: "النساء", guests: 4 },
      { name: "الرجال", guests: 1 },
    ]);
    expect(await api.call(getFigures, { eventId })).toEqual({
      guests: 6,
      seats: 16,
      notInvited: 1,
      prepaid: 0,
      closedLinks: 0,
      withoutPhone: 0,
      queued: 1,
      unknown: 0,
      failed: 1,
      invited: 3,
      delivered: 2,
      read: 1,
      accepted: 1,
      acceptedSeats: 2,
      declined: 1,
      silent: 1,
      arrived: 1,
      arrivedSeats: 2,
      walkInSeats: 0,
      reserves: 0,
      messagesRemaining: 96,
    });
  });
});

describe("a changed phone", () => {
  test("voids the link, pass and answer of the wrong one, and the guest is invited afresh", async () => {
    const { host, api, eventId, add } = await planWedding(app);
    await linkNumber(app, host);
    const guest = await add();
    await api.call(sendInvitations, { eventId });
    await expect.poll(() => received(app, guest.phone)).toHaveLength(1);
    const answer = () =>
      app.client().attempt(answerInvite, { token: guest.token, attending: true });
    expect((await answer()).status).toBe(200);

    const phone = newPhone();
    const changed = await api.call(routes.updateGuest, { guestId: guest.id, phone });
    expect(changed).toMatchObject({ phone, rsvp: "pending", acceptedSeats: 0, delivery: null });
    expect((await answer()).status).toBe(404);
    expect((await guestRow(app, guest)).pass).not.toBe(guest.pass);

    expect(await api.call(sendInvitations, { eventId })).toEqual({ queued: 1 });
    await expect
      .poll(() => received(app, phone))
      .toEqual([expect.stringContaining(changed.inviteUrl)]);
  });

  test("takes a waiting invitation with it, at no new charge", async () => {
    const { host, api, eventId, add } = await planWedding(app);
    await linkNumber(app, host);
    const guest = await add();
    await api.call(sendInvitations, { eventId, sendAt: "2031-03-05T09:00:00Z" });
    const phone = newPhone();
    await api.call(routes.updateGuest, { guestId: guest.id, phone });
    await api.call(routes.renameGuest, { guestId: guest.id, name: "هند العلي" });
    expect(await app.db.select().from(outbox).where(eq(outbox.guestId, guest.id))).toMatchObject([
      { phone, status: "queued", text: expect.stringMatching(`هند العلي[^]*${guest.token}`) },
    ]);
    expect((await api.call(getFigures, { eventId })).messagesRemaining).toBe(99);
  });

  test("is deaf to a late receipt from the old one, and cannot be another guest's", async () => {
    const wedding = await planWedding(app);
    const [guest, other] = [await wedding.add(), await wedding.add()];
    const messageId = await queueInvitation(app, wedding, guest, "sent");
    const change = (phone) => wedding.api.refusal(routes.updateGuest, { guestId: guest.id, phone });
    expect(await change(other.phone)).toBe("409 duplicate_guest");
    expect(await guestRow(app, guest)).toMatchObject({ token: guest.token, delivery: "sent" });

    await change(newPhone());
    await moveMessages(app.ctx, eq(outbox.id, messageId), { status: "read" });
    expect((await guestRow(app, guest)).delivery).toBeNull();
  });
});

test("lowering the seats trims the answer, but never below those who are inside", async () => {
  const { api, eventId, add } = await planWedding(app);
  const guest = await add({ seats: 5 });
  const guestId = guest.id;
  await api.call(routes.answerForGuest, { guestId, attending: true });
  expect(await api.call(routes.updateGuest, { guestId, seats: 3 })).toMatchObject({
    seats: 3,
    acceptedSeats: 3,
    inviteUrl: guest.inviteUrl,
  });

  await admit(guest, 2);
  expect(await api.refusal(routes.updateGuest, { guestId, seats: 1 })).toBe("422 seats_in_use");
  await api.call(selections.updateGuests, { eventId, guestIds: [guestId], seats: 1 });
  expect(await guestRow(app, guest)).toMatchObject({ seats: 2, acceptedSeats: 2 });
  expect(await api.call(routes.clearAnswer, { guestId })).toMatchObject({ rsvp: "pending" });
});

test("deleting a guest stops their invitation and returns its charge", async () => {
  const wedding = await planWedding(app);
  const guest = await wedding.add();
  await queueInvitation(app, wedding, guest);
  await wedding.api.call(routes.deleteGuest, { guestId: guest.id });
  expect(await wedding.api.call(getFigures, { eventId: wedding.eventId })).toMatchObject({
    guests: 0,
    messagesRemaining: 100,
  });
});

test("actions on a selection pass over another host's guests", async () => {
  const [ours, theirs] = [await planWedding(app), await planWedding(app)];
  const { api, eventId } = ours;
  const stranger = await theirs.add();
  const guestIds = [(await ours.add()).id, stranger.id];
  const toEventId = (await planEvent(app, ours.host)).id;

  expect(await api.call(selections.updateGuests, { eventId, guestIds, table: "7" })).toEqual({
    updated: 1,
  });
  expect(
    await api.call(selections.answerForGuests, { eventId, guestIds, attending: true }),
  ).toEqual({ updated: 1 });
  expect(await api.call(selections.copyGuests, { eventId, guestIds, toEventId })).toEqual({
    copied: 1,
    skipped: 0,
  });
  expect(await api.refusal(selections.copyGuests, { eventId, toEventId: theirs.eventId })).toBe(
    "404 not_found",
  );
  expect(await api.call(selections.deleteGuests, { eventId, guestIds })).toEqual({ deleted: 1 });
  expect(await guestRow(app, stranger)).toMatchObject({ table: "", rsvp: "pending" });
});

test("a copied guest has a link and an answer of their own, and is copied once", async () => {
  const { host, api, eventId, add } = await planWedding(app);
  const guest = await add({ seats: 2, group: "النساء", table: "7" });
  await api.call(routes.answerForGuest, { guestId: guest.id, attending: true });
  const toEventId = (await planEvent(app, host)).id;
  await api.call(selections.copyGuests, { eventId, toEventId });
  expect(await api.call(selections.copyGuests, { eventId, toEventId })).toEqual({
    copied: 0,
    skipped: 1,
  });
  const { items } = await api.call(routes.listGuests, { eventId: toEventId });
  expect(items).toMatchObject([{ seats: 2, group: "النساء", table: "", rsvp: "pending" }]);
  expect(items[0].inviteUrl).not.toBe(guest.inviteUrl);
});

describe("an export", () => {
  const details = {
    name: "نورة",
    title: "د.",
    phone: "+966550000101",
    seats: 2,
    group: "النساء",
    table: "07",
    language: "en",
    note: "=1+1",
  };
  async function exported(format) {
    const { api, eventId, add } = await planWedding(app);
    await add(details);
    return api.call(routes.exportGuests, { eventId, format });
  }

  test("to XLSX runs right to left, with phones as text and no formula", async () => {
    const book = read(await exported("xlsx"));
    const [sheet] = Object.values(book.Sheets);
    expect(book.Workbook.Views[0].RTL).toBe(true);
    expect(utils.sheet_to_json(sheet)).toMatchObject([
      { الجوال: "+966550000101", المقاعد: 2, ملاحظة: "=1+1" },
    ]);
    expect(sheet.H2.f).toBeUndefined();
  });

  test("to CSV is marked as UTF-8, and no cell is a formula or a roundable phone", async () => {
    const text = (await exported("csv")).toString();
    expect(text).toMatch(/^\ufeffالاسم,/);
    expect(text).toContain(",\u200e+966550000101,");
    expect(text).toContain(",'=1+1,");
  });

  test.each(["xlsx", "csv"])("to %s imports as the same guests", async (format) => {
    const { api, eventId, list } = await planWedding(app);
    const { id } = await api.call(startImport, { eventId }, { bytes: await exported(format) });
    await api.call(finishImport, { importId: id });
    expect((await list()).items).toMatchObject([details]);
  });
});
