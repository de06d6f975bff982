import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { exportAccount } from "#server/accounts/privacy/export-account";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { syncDoor } from "#shared/routes/door/staff";
import { deleteEvent } from "#shared/routes/events";
import { answerForGuest, updateGuest } from "#shared/routes/guests/guests";
import { finishImport, startImport } from "#shared/routes/guests/imports";
import { updateGuests } from "#shared/routes/guests/selections";
import { getInvitePage } from "#shared/routes/invitation/page";
import { createSection, deleteSection } from "#shared/routes/sections";
import * as routes from "#shared/routes/tables";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { seatingTables } from "#shared/schema/tables";
import { useApp } from "../../support/app.ts";
import { planWedding } from "../../support/door.ts";
import { guestRow, newPhone } from "../../support/people.ts";

const app = useApp();

async function planHall() {
  const wedding = await planWedding(app);
  const { host, eventId } = wedding;
  const call = (route, args) => host.api.call(route, { eventId, ...args });
  return {
    ...wedding,
    call,
    refusal: (route, args) => host.api.refusal(route, { eventId, ...args }),
    /** Each table as "name: accepted+waiting/size". */
    tables: async (sectionId) =>
      (await call(routes.getSeating, { sectionId })).tables.map(
        ({ name, accepted, waiting, size }) => `${name}: ${accepted}+${waiting}/${size}`,
      ),
  };
}

const change = (guest, columns) =>
  app.db.update(guests).set(columns).where(eq(guests.id, guest.id));
const labelsOf = (...some) =>
  Promise.all(some.map(async (guest) => (await guestRow(app, guest)).table));
const undoing = (moves) => moves.map(({ guestId, from, to }) => ({ guestId, from: to, to: from }));

test("a label is a table however it is spelled, and stays as it was written", async () => {
  const { host, eventId, invite, call, tables } = await planHall();
  const seated = [await invite({ table: "10" }), await invite({ table: "طاولة ١٠", seats: 2 })];
  const list = `name,phone,table\nهند السالم,${newPhone()},2`;
  const { id: importId } = await host.api.call(startImport, { eventId }, { bytes: list });
  await call(finishImport, { importId });
  expect(await tables()).toEqual(["2: 0+1/null", "10: 3+0/null"]);

  expect(await call(routes.addTables, { count: "٢", size: 8 })).toEqual({ names: ["1", "3"] });
  await call(routes.updateTables, { names: ["2", "010"], size: 2 });
  expect(await tables()).toEqual(["1: 0+0/8", "2: 0+1/2", "3: 0+0/8", "10: 3+0/2"]);
  expect(await labelsOf(...seated)).toEqual(["10", "طاولة ١٠"]);
});

test("decliners and reserves take no chair, and one who comes after all has their table", async () => {
  const { invite, call, tables } = await planHall();
  await invite({ table: "1", seats: 4, acceptedSeats: 2 });
  await invite({ table: "1", seats: 3, rsvp: "pending" });
  const declined = await invite({ table: "1", rsvp: "declined" });
  await invite({ rsvp: "declined" });
  for (const table of ["1", ""]) {
    await change(await invite({ table, rsvp: "pending" }), { reserve: true });
  }
  expect(await tables()).toEqual(["1: 2+3/null"]);
  expect((await call(routes.getSeating)).unseated).toEqual([]);
  await call(answerForGuest, { guestId: declined.id, attending: true });
  expect(await tables()).toEqual(["1: 3+3/null"]);
});

test("a new name reaches the guest's page and the door's list, and nothing is sent", async () => {
  const { host, eventId, invite, door, call } = await planHall();
  const guest = await invite({ table: "7" });
  const declined = await invite({ table: "٧", rsvp: "declined" });
  const pass = { kind: "pass", eventId, guestId: guest.id, phone: guest.phone, text: "بطاقة" };
  const [passId] = await queueMessages(app.ctx, host.id, [pass]);
  expect(await call(routes.getSeating)).toMatchObject({ passesSent: false });
  for (const status of ["sending", "sent"]) {
    await moveMessages(app.ctx, eq(outbox.id, passId), { status });
  }
  const { api } = await door();
  const before = await api.call(syncDoor, { records: [], digests: [] });

  await call(routes.updateTables, { names: ["7"], name: "الورد" });
  const digests = before.parts.map(({ digest }) => digest);
  const { parts } = await api.call(syncDoor, { records: [], digests });
  const atDoor = parts.flatMap((part) => part.guests).find(({ id }) => id === guest.id);
  expect(atDoor.table).toBe("الورد");
  expect(await app.client().call(getInvitePage, { token: guest.token })).toContain("الطاولة الورد");
  expect(await app.db.$count(outbox, eq(outbox.eventId, eventId))).toBe(1);
  expect(await call(routes.getSeating)).toMatchObject({ passesSent: true });

  await call(routes.deleteTables, { names: ["الورد"] });
  expect(await labelsOf(guest, declined)).toEqual(["", ""]);
  expect(await call(routes.getSeating)).toMatchObject({ tables: [], unseated: [{ id: guest.id }] });
});

test("refuses a name that is taken or too long, too many tables, and a table that is gone", async () => {
  const { invite, call, refusal, tables } = await planHall();
  const guest = await invite({ table: "7" });
  await call(routes.addTables, { name: "VIP", count: 2, size: 6 });
  const add = (more) => refusal(routes.addTables, { size: 6, ...more });
  expect(await add({ name: "Table 7" })).toBe("422 duplicate_table");
  expect(await add({ name: "ط".repeat(20), count: 2 })).toBe("422 name_too_long");
  expect(await add({ count: 498 })).toBe("409 too_many_tables");
  const update = (edit) => refusal(routes.updateTables, edit);
  expect(await update({ names: ["7"], name: "vip 1" })).toBe("422 duplicate_table");
  expect(await update({ names: ["7", "VIP 1"], name: "8" })).toBe("422 one_table_only");
  const moves = [{ guestId: guest.id, to: "8" }];
  expect(await refusal(routes.seatGuests, { moves })).toBe("409 table_missing");
  expect((await tables()).sort()).toEqual(["7: 1+0/null", "VIP 1: 0+0/6", "VIP 2: 0+0/6"]);
});

test("of two people who move one guest at once, one is told; a stranger's guest stays", async () => {
  const { invite, call, tables } = await planHall();
  const guest = await invite({ table: "9" });
  const stranger = await (await planHall()).invite();
  await call(routes.addTables, { count: 2, size: 4 });
  const seat = (move) => call(routes.seatGuests, { moves: [move] });
  const results = await Promise.all(
    ["1", "2"].map((to) => seat({ guestId: guest.id, from: "9", to })),
  );
  expect(results.map(({ skipped }) => skipped).sort()).toEqual([0, 1]);
  expect(await labelsOf(guest)).toEqual(results.flatMap(({ moves }) => moves.map(({ to }) => to)));
  expect(await tables()).toContain("9: 0+0/null");
  expect(await seat({ guestId: stranger.id, to: "1" })).toEqual({ moves: [], skipped: 1 });
});

test("filling twice at once seats each party once, and undoing it spares later moves", async () => {
  const { invite, call, tables } = await planHall();
  const placed = await invite({ table: "1", seats: 3 });
  const sisters = [await invite({ seats: 2 }), await invite({ rsvp: "pending" })];
  await change(sisters[1], { phone: sisters[0].phone, sharesPhone: true });
  const [alone, tooMany] = [await invite(), await invite({ seats: 5 })];
  await call(routes.updateTables, { names: ["1"], size: 4 });
  await call(routes.addTables, { size: 3 });

  const results = await Promise.all([call(routes.fillTables), call(routes.fillTables)]);
  expect(results.map(({ moves, left }) => [moves.length, left]).sort()).toEqual([
    [0, 1],
    [3, 1],
  ]);
  expect(await tables()).toEqual(["1: 4+0/4", "2: 2+1/3"]);

  await call(updateGuest, { guestId: alone.id, table: "2" });
  const moves = undoing(results.flatMap((result) => result.moves));
  expect(await call(routes.seatGuests, { moves })).toMatchObject({ skipped: 1 });
  expect(await labelsOf(placed, ...sisters, alone, tooMany)).toEqual(["1", "", "", "2", ""]);
});

test("tables follow guests into their first section, and go with a section or event", async () => {
  const { host, eventId, invite, call, tables } = await planHall();
  const [first, second] = [await invite({ table: "1" }), await invite({ table: "1" })];
  await call(routes.updateTables, { names: ["1"], size: 8 });
  const women = (await call(createSection, { name: "النساء" })).id;
  const men = (await call(createSection, { name: "الرجال" })).id;

  await call(updateGuest, { guestId: first.id, sectionId: women });
  expect([await tables(), await tables(women)]).toEqual([["1: 1+0/8"], ["1: 1+0/8"]]);
  await call(updateGuests, { guestIds: [second.id], sectionId: women });
  expect([await tables(), await tables(women)]).toEqual([[], ["1: 2+0/8"]]);

  // The men's table 1 would be another table, so it takes a request that names it.
  await call(updateGuests, { guestIds: [first.id], sectionId: men });
  await call(updateGuest, { guestId: second.id, sectionId: men, table: "5" });
  expect(await labelsOf(first, second)).toEqual(["", "5"]);

  const stored = () => app.db.$count(seatingTables, eq(seatingTables.eventId, eventId));
  await call(routes.addTables, { sectionId: men, size: 8 });
  expect(await stored()).toBe(3);
  const exported = (await exportAccount(app.ctx, host.id)).tables;
  expect(exported).toContainEqual({ eventId, sectionId: women, name: "1", size: 8 });
  await call(deleteSection, { sectionId: women });
  expect(await stored()).toBe(2);
  await call(deleteEvent);
  expect(await stored()).toBe(0);
});
