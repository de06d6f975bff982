import fc from "fast-check";
import { expect, test } from "vitest";
import { arrangeParties } from "./arrange-parties.ts";

const sum = (guests) => guests.reduce((total, { chairs }) => total + chairs, 0);

/** Tables are named by their index, and a guest's `at` is the index of theirs. */
function hall(sizes, list) {
  const guests = list.map((guest, index) => ({
    ...{ id: `guest ${index}`, party: `alone ${index}`, group: "", rsvp: "accepted", chairs: 1 },
    ...guest,
  }));
  const tables = sizes.map((size, index) => {
    const own = guests.filter(({ at }) => at === index);
    const chairs = (answer) => sum(own.filter(({ rsvp }) => rsvp === answer));
    const counts = { accepted: chairs("accepted"), waiting: chairs("pending") };
    return { name: String(index), size, guests: own, ...counts };
  });
  return { guests, tables, unseated: guests.filter(({ at }) => !tables[at]) };
}

function tablesGiven(sizes, list, includePending = false) {
  const seating = hall(sizes, list);
  const { moves } = arrangeParties(seating, includePending);
  return seating.unseated.map(({ id }) => moves.find(({ guestId }) => guestId === id)?.to);
}

test("a group joins its own table, then takes an empty one, and mixes only after that", () => {
  const list = [
    { group: "الأهل", chairs: 2, at: 1 },
    { group: "الأهل", chairs: 2 },
    { group: "الجيران", chairs: 5 },
    { group: "العمل", chairs: 2 },
  ];
  expect(tablesGiven([6, 6, 6], list)).toEqual(["1", "0", "2"]);
  expect(tablesGiven([6, 6], list)).toEqual(["1", "0", "1"]);
});

test("those who accepted get the last chairs before those who have not answered", () => {
  const list = [{ rsvp: "pending", chairs: 4 }, { chairs: 2 }, { rsvp: "pending" }];
  expect(tablesGiven([4], list)).toEqual([undefined, "0", undefined]);
  expect(tablesGiven([4], list, true)).toEqual([undefined, "0", "0"]);
});

const anyGuest = fc.record(
  {
    group: fc.constantFrom("", "الأهل", "الجيران"),
    rsvp: fc.constantFrom("accepted", "pending"),
    chairs: fc.integer({ min: 1, max: 5 }),
    party: fc.nat(25).map(String),
    at: fc.nat(20),
  },
  { requiredKeys: ["group", "rsvp", "chairs"] },
);
const anyHall = fc
  .tuple(
    fc.array(fc.option(fc.integer({ min: 1, max: 12 })), { maxLength: 8 }),
    fc.array(anyGuest, { maxLength: 40, size: "max" }),
  )
  .map(([sizes, list]) => hall(sizes, list));

test("moves nobody, splits no party, overfills no table and leaves out none who would fit", () => {
  const property = fc.property(anyHall, fc.boolean(), (seating, includePending) => {
    const { tables, unseated } = seating;
    const { moves, left } = arrangeParties(seating, includePending);
    const given = new Map(moves.map(({ guestId, to }) => [guestId, to]));
    expect(unseated.filter(({ id }) => given.has(id))).toHaveLength(moves.length);

    const added = ({ name }) => sum(unseated.filter(({ id }) => given.get(id) === name));
    const free = (table) => (table.size ?? 0) - sum(table.guests) - added(table);
    expect(tables.filter((table) => added(table) > 0 && free(table) < 0)).toEqual([]);

    let leftOut = 0;
    for (const [party, guests] of Map.groupBy(unseated, (guest) => guest.party)) {
      const [place, ...others] = new Set(guests.map(({ id }) => given.get(id)));
      expect(others).toEqual([]);
      const theirs = tables.filter((table) => table.guests.some((guest) => guest.party === party));
      const allowed = theirs.length > 0 ? theirs : tables;
      if (!includePending && guests.every(({ rsvp }) => rsvp === "pending")) {
        expect(place).toBeUndefined();
      } else if (place) {
        expect(allowed.map(({ name }) => name)).toContain(place);
      } else {
        expect(allowed.filter((table) => free(table) >= sum(guests))).toEqual([]);
        leftOut += guests.length;
      }
    }
    expect(left).toBe(leftOut);
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});
