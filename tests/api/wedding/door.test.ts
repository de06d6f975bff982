import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { on } from "#server/platform/signals";
import { guestArrived } from "#server/wedding/door/signals";
import { DAY, HOUR, later, MINUTE } from "#shared/basics/dates";
import * as hosts from "#shared/routes/door/host";
import { admitGuest, syncDoor } from "#shared/routes/door/staff";
import { cancelEvent, updateEvent } from "#shared/routes/events";
import { guests } from "#shared/schema/guests";
import { TEST_START, useApp } from "../../support/app.ts";
import { offlineScan, planWedding } from "../../support/door.ts";
import { guestRow } from "../../support/people.ts";

const arrivals = [];
const app = useApp({
  env: { TRUST_PROXY: "1" },
  extras: [{ listeners: [on(guestArrived, async (_ctx, arrival) => arrivals.push(arrival))] }],
});

const inside = async (guest) => (await guestRow(app, guest)).arrivedSeats;

const handIn = (door, ...records) => door.api.call(syncDoor, { records, digests: [] });

describe("a scan", () => {
  test("admits a party once, then says when and where it came in", async () => {
    const wedding = await planWedding(app);
    const guest = await wedding.invite({ seats: 4, acceptedSeats: 3, table: "7" });
    const [first, second] = [await wedding.door(), await wedding.door({ name: "باب الحديقة" })];

    const admitted = await first.scan(guest.pass);
    expect(admitted).toMatchObject({
      result: "admitted",
      seats: 3,
      guest: { name: guest.name, table: "7", arrivedSeats: 3 },
    });
    expect(await second.scan(guest.pass)).toMatchObject({
      result: "already",
      guest: { lastEntry: { door: "الباب الرئيسي", at: admitted.guest.lastEntry.at } },
    });
    expect(arrivals.filter((arrival) => arrival.guest.id === guest.id)).toMatchObject([
      { seats: 3, door: "الباب الرئيسي", guest: await guestRow(app, guest) },
    ]);
  });

  test("admits three people on a three-seat pass scanned at fifty doors at once", async () => {
    const wedding = await planWedding(app);
    const guest = await wedding.invite({ seats: 3 });
    const doors = await Promise.all(
      Array.from({ length: 50 }, (_, index) => wedding.door({ name: `باب ${index}` })),
    );
    const verdicts = await Promise.all(doors.map((door) => door.scan(guest.pass, { seats: 1 })));
    expect(verdicts.filter(({ result }) => result === "admitted")).toHaveLength(3);
    expect(verdicts.filter(({ result }) => result === "already")).toHaveLength(47);
    expect(await inside(guest)).toBe(3);
    await expect(wedding.door()).rejects.toThrow("too_many_scanners");
  });

  test("repeats its verdict for a repeated scanId, even at once or after an undo", async () => {
    const { host, eventId, invite, door } = await planWedding(app);
    const [guest, { scan }] = [await invite({ seats: 5 }), await door()];
    const asked = { scanId: randomUUID(), seats: 2 };
    const verdicts = await Promise.all(Array.from({ length: 10 }, () => scan(guest.pass, asked)));
    expect(verdicts).toEqual(Array(10).fill(verdicts[0]));
    expect(await inside(guest)).toBe(2);

    await host.api.call(hosts.undoScan, { eventId, scanId: asked.scanId });
    expect(await scan(guest.pass, asked)).toEqual(verdicts[0]);
    expect(await guestRow(app, guest)).toMatchObject({ arrivedSeats: 0, arrivedAt: null });
  });

  test("lets a party arrive in parts, but never more than is left", async () => {
    const { invite, door } = await planWedding(app);
    const [guest, { scan }] = [await invite({ seats: 4 }), await door()];
    const tooMany = { reason: "too_many_seats", seats: 0 };
    expect(await scan(guest.pass, { seats: 5 })).toMatchObject({ result: "invalid", ...tooMany });
    expect(await scan(guest.pass, { seats: "١" })).toMatchObject({ result: "admitted", seats: 1 });
    expect(await scan(guest.pass, { seats: 4 })).toMatchObject({ result: "already", ...tooMany });
    expect(await scan(guest.pass)).toMatchObject({ result: "admitted", seats: 3 });
  });

  test("refuses a guest who declined and admits one who never answered", async () => {
    const { invite, door } = await planWedding(app);
    const { scan } = await door();
    expect((await scan((await invite({ rsvp: "declined" })).pass)).result).toBe("declined");
    const silent = await invite({ rsvp: "pending", seats: 2 });
    expect(await scan(silent.pass)).toMatchObject({ result: "admitted", seats: 2 });
  });

  test("calls any other text invalid, the invitation's token too, and reads Arabic digits", async () => {
    const { invite, door } = await planWedding(app);
    const [guest, { scan }] = [await invite(), await door()];
    for (const text of ["", "\0", "\ud800", "ب".repeat(9000), "1".repeat(28), guest.token]) {
      expect(await scan(text)).toMatchObject({ result: "invalid", reason: "unknown", guest: null });
    }
    const arabic = guest.pass.replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩"[digit]);
    expect((await scan(`\u200f${arabic}\r\n`)).result).toBe("admitted");
  });

  test("names the wrong door or event, and nobody's name with it", async () => {
    const [wedding, neighbours] = [await planWedding(app), await planWedding(app)];
    const women = await wedding.door({ groups: ["النساء"] });
    const [man, stranger] = [await wedding.invite({ group: "الرجال" }), await neighbours.invite()];
    const refusal = { result: "invalid", seats: 0, guest: null };
    expect(await women.scan(man.pass)).toEqual({
      ...refusal,
      reason: "wrong_door",
      group: "الرجال",
    });
    expect(await women.scan(stranger.pass)).toEqual({
      ...refusal,
      reason: "wrong_event",
      group: null,
    });
    for (const { id } of [man, stranger]) {
      const asked = { guestId: id, scanId: randomUUID(), override: true };
      expect(await women.api.refusal(admitGuest, asked)).toBe("404 not_found");
    }
  });

  test("can be overridden, which the host sees in the log", async () => {
    const { host, eventId, invite, door } = await planWedding(app);
    const [guest, { api }] = [await invite({ rsvp: "declined" }), await door()];
    const admit = (more) =>
      api.call(admitGuest, { guestId: guest.id, scanId: randomUUID(), ...more });
    expect((await admit()).result).toBe("declined");
    expect((await admit({ override: true, seats: 2, note: "بإذن أم فهد" })).seats).toBe(2);
    expect((await host.api.call(hosts.listScans, { eventId, override: true })).items).toMatchObject(
      [{ guestName: guest.name, door: "الباب الرئيسي", seats: 2, note: "بإذن أم فهد" }],
    );
    expect((await host.api.call(hosts.getArrivals, { eventId })).overAdmitted).toEqual([]);
  });

  test("is refused once entry is off, the event is cancelled or it is well over", async () => {
    const { host, event, eventId, invite, door } = await planWedding(app);
    const [guest, { scan, api }] = [await invite({ seats: 3 }), await door()];
    app.clock.set(later(new Date(event.endsAt), HOUR));
    expect((await scan(guest.pass, { seats: 1 })).result).toBe("admitted");
    app.clock.advance(3 * HOUR);
    expect((await scan(guest.pass)).reason).toBe("event_over");
    const late = await handIn({ api }, offlineScan(app, guest, { seats: 1 }));
    expect(late).toMatchObject({ door: { closure: "event_over" }, parts: [] });
    expect(await inside(guest)).toBe(2);

    app.clock.set(TEST_START);
    await host.api.call(updateEvent, { eventId, qrEntry: false });
    expect((await scan(guest.pass)).reason).toBe("entry_off");
    await host.api.call(cancelEvent, { eventId });
    expect((await scan(guest.pass)).reason).toBe("event_cancelled");
  });
});

describe("a sync", () => {
  test("gives no pass, token or whole phone, and no name from another door", async () => {
    const { invite, door } = await planWedding(app);
    const woman = await invite({ group: "النساء", note: "قريبة العروس" });
    const man = await invite({ name: "سعد الحربي", group: "الرجال" });
    const text = JSON.stringify(await handIn(await door({ groups: ["النساء"] })));
    expect(text).toContain(woman.name);
    const secrets = [woman.pass, woman.token, woman.phone.slice(-7), woman.note, man.name, man.id];
    for (const secret of secrets) expect(text).not.toContain(secret);
  });

  test("sends only the parts of the list that changed, deletions too", async () => {
    const { invite, door } = await planWedding(app);
    const [arriving, leaving] = [await invite(), await invite(), await invite()];
    const { api, scan } = await door();
    const digests = Array(256).fill("");
    async function changes() {
      const { parts } = await api.call(syncDoor, { records: [], digests });
      for (const part of parts) digests[part.index] = part.digest;
      return parts.map((part) => part.guests);
    }
    expect(await changes()).toHaveLength(3);
    expect(await changes()).toEqual([]);
    await scan(arriving.pass);
    expect(await changes()).toMatchObject([[{ id: arriving.id, arrivedSeats: 1 }]]);
    await app.db.delete(guests).where(eq(guests.id, leaving.id));
    expect(await changes()).toEqual([[]]);
  });

  test("flags a pass that two offline doors admitted, until one is undone", async () => {
    const { host, eventId, invite, door } = await planWedding(app);
    const guest = await invite({ seats: 2 });
    const [east, west] = [await door({ name: "الشرقي" }), await door({ name: "الغربي" })];
    const [first, second] = [offlineScan(app, guest), offlineScan(app, guest)];
    const flagged = async () => (await host.api.call(hosts.getArrivals, { eventId })).overAdmitted;

    await Promise.all([handIn(east, first), handIn(east, first)]);
    expect(await flagged()).toEqual([]);
    await handIn(west, second);
    expect(await flagged()).toMatchObject([
      { guestId: guest.id, seats: 2, arrivedSeats: 4, doors: ["الشرقي", "الغربي"] },
    ]);
    expect(arrivals.filter((arrival) => arrival.guest.id === guest.id)).toHaveLength(2);
    await handIn(west, { kind: "undo", eventId, scanId: second.scanId, keep: 0 }, second);
    expect(await flagged()).toEqual([]);
  });

  test("frees a pass that the server admitted unheard while the door turned it away", async () => {
    const { invite, door } = await planWedding(app);
    const [guest, scanner, scanId] = [await invite(), await door(), randomUUID()];
    await scanner.scan(guest.pass, { scanId });
    const refusal = { scanId, guestId: null, result: "invalid", reason: "unknown", seats: 0 };
    await handIn(scanner, offlineScan(app, guest, refusal));
    expect(await inside(guest)).toBe(0);
  });

  test("touches no guest of another event", async () => {
    const [wedding, neighbours] = [await planWedding(app), await planWedding(app)];
    const stranger = await neighbours.invite();
    const records = [
      offlineScan(app, stranger),
      offlineScan(app, stranger, { eventId: wedding.eventId }),
    ];
    await handIn(await wedding.door(), ...records);
    expect(await inside(stranger)).toBe(0);
  });
});

test("the host sees arrivals by door, group and quarter of an hour", async () => {
  const { host, eventId, invite, door } = await planWedding(app);
  const [east, west] = [await door({ name: "الشرقي" }), await door({ name: "الغربي" })];
  const women = await invite({ group: "النساء", seats: 5 });
  const men = await invite({ group: "الرجال", seats: 2 });
  app.clock.set(TEST_START);
  await west.scan(men.pass, { seats: 1 });
  const night = later(TEST_START, DAY);
  app.clock.set(night);
  await east.scan(women.pass, { seats: 3 });
  app.clock.advance(31 * MINUTE);
  await west.scan(men.pass);

  expect(await host.api.call(hosts.getArrivals, { eventId })).toMatchObject({
    expectedSeats: 7,
    arrivedSeats: 5,
    byDoor: [
      { door: "الشرقي", seats: 3 },
      { door: "الغربي", seats: 2 },
    ],
    byGroup: [
      { group: "الرجال", expectedSeats: 2, arrivedSeats: 2 },
      { group: "النساء", expectedSeats: 5, arrivedSeats: 3 },
    ],
    byTime: [{ from: night.toISOString(), seats: 3 }, { seats: 0 }, { seats: 1 }],
  });
});

test("one tap clears the scans from before the event's day, and none of the night's", async () => {
  const { host, event, eventId, invite, door } = await planWedding(app);
  const [tried, real] = [await invite({ seats: 3 }), await invite()];
  const main = await door();
  const midnight = new Date(`${event.date}T00:00:00+03:00`);
  app.clock.advance(midnight - app.clock.now() - MINUTE);
  await main.scan(tried.pass);
  app.clock.advance(2 * MINUTE);
  await main.scan(real.pass);
  expect((await handIn(main)).door.rehearsal).toEqual({ endsAt: midnight.toISOString(), seats: 3 });
  expect(await host.api.call(hosts.getArrivals, { eventId })).toMatchObject({
    arrivedSeats: 4,
    rehearsalSeats: 3,
  });

  expect(await host.api.call(hosts.clearRehearsal, { eventId })).toEqual({ cleared: 1 });
  expect(await main.scan(tried.pass)).toMatchObject({ result: "admitted", seats: 3 });
  expect(await main.scan(real.pass)).toMatchObject({ result: "already" });
  expect(await host.api.call(hosts.clearRehearsal, { eventId })).toEqual({ cleared: 0 });
});
