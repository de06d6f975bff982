import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DAY } from "#shared/basics/dates";
import { getArrivals, listScans, revokeScanner, undoScan } from "#shared/routes/door/host";
import { syncDoor } from "#shared/routes/door/staff";
import { updateEvent } from "#shared/routes/events";
import { getFigures } from "#shared/routes/guests/figures";
import { exportGuests } from "#shared/routes/guests/guests";
import { ScannerClient } from "#shared/scanner/scanner-client";
import { useApp } from "../../support/app.ts";
import { offlineScan, planWedding } from "../../support/door.ts";
import { guestRow } from "../../support/people.ts";

const app = useApp();

/** A scanner's real logic on a phone whose disk is a map and whose network does as `fate` says. */
async function phoneAt(door) {
  const disk = new Map();
  const phone = { door, disk, fate: "delivered", late: [], drift: 0 };
  async function call(route, args) {
    const { fate, gate } = phone;
    const send = () => phone.door.api.attempt(route, args);
    if (fate === "late") phone.late.push(send);
    const reply = (fate === "delivered" || fate === "reply lost") && (await send());
    await gate?.();
    if (fate !== "delivered") throw { status: 0 };
    if (reply.status >= 400) throw reply;
    return reply.body;
  }
  const store = {
    read: async () => structuredClone([...disk.values()].reverse()),
    async write(changes) {
      for (const [key, page] of changes) {
        if (page) disk.set(key, structuredClone(page));
        else disk.delete(key);
      }
    },
  };
  phone.reload = () => {
    const onChange = (state) => Object.assign(phone, { state });
    const now = () => Date.now() + phone.drift;
    phone.keeper = new ScannerClient({ call, store, now, newId: randomUUID, onChange });
    return phone.keeper.open();
  };
  await phone.reload();
  await phone.keeper.sync();
  return phone;
}

/** Runs `meanwhile` after the server has answered `request` and before the phone hears it. */
async function during(phone, request, meanwhile) {
  phone.gate = async () => {
    phone.gate = undefined;
    await meanwhile();
  };
  await request();
  phone.gate = undefined;
}

const SEATS = [1, 3, 4];
const steps = fc.array(
  fc.record({
    act: fc.constantFrom("scan", "scan", "undo", "sync", "reload", "scan in sync", "sync in scan"),
    door: fc.nat(1),
    guest: fc.nat(SEATS.length - 1),
    seats: fc.constantFrom(undefined, 1, 1, 2),
    fate: fc.constantFrom("delivered", "delivered", "delivered", "lost", "reply lost", "late"),
  }),
  { minLength: 8, maxLength: 24, size: "max" },
);

test("whatever the network does, the log ends equal to who walked in, and excess is flagged", async () => {
  const evening = async (script) => {
    const { host, eventId, invite, door } = await planWedding(app);
    const guests = await Promise.all(SEATS.map((seats) => invite({ seats })));
    const phones = [await phoneAt(await door()), await phoneAt(await door({ name: "الخلفي" }))];
    const walkedIn = [];
    const count = (guest, phone) =>
      walkedIn
        .filter((entry) => entry.guest === guest && (!phone || entry.phone === phone))
        .reduce((total, entry) => total + entry.seats, 0);

    for (const step of script) {
      const [phone, guest] = [phones[step.door], guests[step.guest]];
      const { keeper } = phone;
      const late = phone.late.splice(0);
      const sync = () => keeper.sync();
      const scan = async () =>
        walkedIn.push({ ...(await keeper.scan(guest.pass, step.seats)), phone, guest });
      const recovered = (act) => () => {
        phone.fate = "delivered";
        return act();
      };
      phone.fate = step.fate;
      if (step.act === "scan") await scan();
      if (step.act === "sync") await sync();
      if (step.act === "reload") await phone.reload();
      if (step.act === "scan in sync") await during(phone, sync, recovered(scan));
      if (step.act === "sync in scan") await during(phone, scan, recovered(sync));
      const last = walkedIn.findLast((entry) => entry.phone === phone && entry.seats > 0);
      if (step.act === "undo" && last) {
        last.seats = Math.min(last.seats, step.guest);
        await keeper.undo(last.scanId, step.guest);
      }
      for (const send of late) await send();
      expect(count(guest, phone), "one door alone").toBeLessThanOrEqual(guest.seats);
    }

    for (const phone of [...phones, ...phones]) {
      phone.fate = "delivered";
      await phone.keeper.sync();
      for (const send of phone.late.splice(0)) await send();
    }
    const { overAdmitted } = await host.api.call(getArrivals, { eventId });
    for (const guest of guests) {
      expect((await guestRow(app, guest)).arrivedSeats).toBe(count(guest));
      expect(overAdmitted.some(({ guestId }) => guestId === guest.id)).toBe(
        count(guest) > guest.seats,
      );
      for (const { keeper } of phones)
        expect(keeper.guest(guest.id).arrivedSeats).toBe(count(guest));
    }
    for (const { state } of phones) expect(state).toMatchObject({ link: "online", allUnsent: 0 });
  };
  await fc.assert(fc.asyncProperty(steps, evening), {
    seed: 1448,
    endOnFailure: true,
    numRuns: 25,
  });
});

test("a scan that the server counted unheard is not counted again by a list that crosses it", async () => {
  const { invite, door } = await planWedding(app);
  const guest = await invite({ seats: 2 });
  const phone = await phoneAt(await door());
  phone.fate = "reply lost";
  await during(
    phone,
    () => phone.keeper.scan(guest.pass, 1),
    () => Object.assign(phone, { fate: "delivered" }).keeper.sync(),
  );
  expect(await phone.keeper.scan(guest.pass)).toMatchObject({ result: "admitted", seats: 1 });
});

test("a long evening offline is handed in whole, at the times of the server's clock", async () => {
  const { host, eventId, invite, door } = await planWedding(app);
  const guests = await Promise.all([50, 50, 5].map((seats) => invite({ seats })));
  const phone = await phoneAt(await door());
  phone.fate = "lost";
  for (const { pass, seats } of guests) {
    for (let seat = 0; seat < seats; seat++) await phone.keeper.scan(pass, 1);
  }
  await Object.assign(phone, { fate: "delivered" }).keeper.sync();
  const { arrivedSeats, byTime } = await host.api.call(getArrivals, { eventId });
  expect(arrivedSeats).toBe(105);
  expect(byTime[0].from).toMatch(/^2031-03-01/);
});

test("without signal a door still knows the wrong door, a decline and an override", async () => {
  const { host, eventId, invite, door } = await planWedding(app);
  const man = await invite({ group: "الرجال" });
  const absent = await invite({ group: "النساء", rsvp: "declined" });
  const phone = await phoneAt(await door({ groups: ["النساء"] }));
  const { keeper } = Object.assign(phone, { fate: "lost" });
  expect(await keeper.scan(man.pass)).toMatchObject({ reason: "wrong_door", group: "الرجال" });
  expect(await keeper.scan("hello")).toMatchObject({ reason: "unknown", offline: true });
  expect((await keeper.scan(absent.pass)).result).toBe("declined");
  expect((await keeper.admit(absent.id, { override: true })).result).toBe("admitted");
  await Object.assign(phone, { fate: "delivered" }).keeper.sync();
  const arrivals = await host.api.call(getArrivals, { eventId });
  expect(arrivals).toMatchObject({ arrivedSeats: 1, overAdmitted: [] });
});

test("the list is wiped on revocation and after the event, but unsent scans are not", async () => {
  const { host, invite, door } = await planWedding(app);
  const guest = await invite({ seats: 2 });
  const phone = await phoneAt(await door());
  const onDisk = () => JSON.stringify([...phone.disk.values()]);
  expect(onDisk()).toContain(guest.name);

  await Object.assign(phone, { fate: "lost" }).keeper.scan(guest.pass, 1);
  await host.api.call(revokeScanner, { scannerId: phone.door.id });
  await Object.assign(phone, { fate: "delivered" }).keeper.sync();
  expect(phone.state).toMatchObject({ link: "signed_out", allUnsent: 1 });
  expect(onDisk()).not.toContain(guest.name);

  await Object.assign(phone, { door: await door() }).keeper.resync();
  await Object.assign(phone, { fate: "lost" }).keeper.scan(guest.pass);
  await Object.assign(phone, { drift: 32 * DAY }).reload();
  expect(phone.state).toMatchObject({ door: { closure: "event_over" }, unsent: 1 });
  expect(onDisk()).not.toContain(guest.name);
  await Object.assign(phone, { fate: "delivered" }).keeper.sync();
  expect((await guestRow(app, guest)).arrivedSeats).toBe(2);
});

test.each(["0000-01-01", "0027-01-01", "1970-01-01", "9999-12-31", "+012345-01-01"])(
  "an offline scan by a clock that says %s is kept, at the time of its sync",
  async (day) => {
    const wedding = await planWedding(app);
    const [guest, door] = [await wedding.invite(), await wedding.door()];
    const records = [offlineScan(app, guest, { at: `${day}T00:00:00.000Z` })];
    const before = app.clock.now();
    await door.api.call(syncDoor, { records, digests: [] });
    const { arrivedSeats, arrivedAt } = await guestRow(app, guest);
    expect(arrivedSeats).toBe(1);
    expect(arrivedAt).toSatisfy((at) => at >= before && at <= app.clock.now());
  },
);

test("a walk-in without signal counts once however often it is sent, and can be undone", async () => {
  const { host, eventId, door } = await planWedding(app, { walkIns: true });
  const phone = await phoneAt(await door());
  phone.fate = "reply lost";
  await phone.keeper.admitWalkIn("أم خالد", 3);
  await phone.keeper.admitWalkIn("جار أبي سعد", 1);
  await phone.keeper.sync();
  await phone.reload();
  const mistake = phone.keeper.walkIns().find(({ seats }) => seats === 1);
  await phone.keeper.undoWalkIn(mistake.scanId);
  await phone.keeper.sync();
  phone.fate = "delivered";
  await phone.keeper.sync();

  expect(phone.state.unsent).toBe(0);
  const log = await host.api.call(listScans, { eventId });
  expect(log.items.map(({ walkInName, seats }) => [walkInName, seats]).sort()).toEqual([
    ["أم خالد", 3],
    ["جار أبي سعد", 0],
  ]);
  expect(await host.api.call(getArrivals, { eventId })).toMatchObject({
    walkInSeats: 3,
    byDoor: [{ seats: 3 }],
  });
  const sheet = String(await host.api.call(exportGuests, { eventId, format: "csv" }));
  expect(sheet).toMatch(/أم خالد.*دخول بلا دعوة/);
  expect(sheet).not.toContain("جار أبي سعد");
  expect(await host.api.call(getFigures, { eventId })).toMatchObject({ guests: 0, walkInSeats: 3 });

  await host.api.call(undoScan, { eventId, scanId: phone.keeper.walkIns()[0].scanId });
  expect((await host.api.call(getFigures, { eventId })).walkInSeats).toBe(0);
  await phone.keeper.signOut();
  expect(phone.disk.size).toBe(0);
});

test("a door stops taking walk-ins once it hears that the host has, and owns up to the last", async () => {
  const { host, eventId, door } = await planWedding(app, { walkIns: true });
  const phone = await phoneAt(await door());
  await host.api.call(updateEvent, { eventId, walkIns: false });
  expect(await phone.keeper.admitWalkIn(" ", 1)).toBe(false);
  expect(await phone.keeper.admitWalkIn("أم خالد", 1)).toBe(true);
  await phone.keeper.sync();
  expect(await phone.keeper.admitWalkIn("أم سعد", 1)).toBe(false);
  const { items } = await host.api.call(listScans, { eventId });
  expect(items).toMatchObject([{ walkInName: "أم خالد", override: true }]);
});
