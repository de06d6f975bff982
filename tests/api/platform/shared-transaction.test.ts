import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { inTransaction } from "#server/platform/context";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { getMe } from "#shared/routes/accounts/auth";
import { guests } from "#shared/schema/guests";
import { useApp } from "../../support/app.ts";
import { planWedding } from "../../support/door.ts";
import { guestRow, signUp } from "../../support/people.ts";

const app = useApp({ env: { ROLE: "web" } });

async function threeGuests() {
  const { invite } = await planWedding(app);
  return [await invite({ seats: 1 }), await invite({ seats: 1 }), await invite({ seats: 1 })];
}

const seatsOf = (list) => Promise.all(list.map(async (one) => (await guestRow(app, one)).seats));

/** Reads under a lock and then writes, and gives the transaction in which it did. */
async function addSeat(tx, { id }) {
  const own = eq(guests.id, id);
  const [{ seats }] = await tx.db.select().from(guests).where(own).for("no key update");
  const [{ xid }] = await tx.db
    .update(guests)
    .set({ seats: seats + 1 })
    .where(own)
    .returning({ xid: sql`pg_current_xact_id()::text` });
  return xid;
}

const share = (guest, work = addSeat) =>
  sharedTransaction(app.ctx, guest.id, (tx) => work(tx, guest));

test("work that arrives together commits together, and work on one subject takes turns", async () => {
  const list = await threeGuests();
  const [first, second, third, again] = await Promise.all([...list, list[0]].map((g) => share(g)));
  expect([second, third]).toEqual([first, first]);
  expect(again).not.toBe(first);
  expect(await seatsOf(list)).toEqual([3, 2, 2]);
});

test("work that names one row by two keys is kept apart by its groups", async () => {
  const [guest] = await threeGuests();
  const subjects = [guest.id, { group: "scans", key: "its pass" }];
  await Promise.all(
    subjects.map((subject) => sharedTransaction(app.ctx, subject, (tx) => addSeat(tx, guest))),
  );
  expect(await seatsOf([guest])).toEqual([3]);
});

test.for([
  ["throws", () => Promise.reject(new Error("refused"))],
  ["is refused by the database", (tx) => tx.db.execute(sql`select 1 / 0`)],
])("a part that %s leaves no trace, and the others count once", async ([, fail]) => {
  const list = await threeGuests();
  const failing = (tx, guest) => addSeat(tx, guest).then(() => fail(tx));
  const ends = await Promise.allSettled([share(list[0]), share(list[1], failing), share(list[2])]);
  expect(ends.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
  expect(await seatsOf(list)).toEqual([2, 1, 2]);
});

test("a lock that one part waits for does not hold up the others", async () => {
  const list = await threeGuests();
  const { waiting } = await inTransaction(app.ctx, async (tx) => {
    await addSeat(tx, list[0]);
    const [blocked, ...free] = list.map((guest) => share(guest));
    await Promise.all(free);
    return { waiting: blocked };
  });
  await waiting;
  expect(await seatsOf(list)).toEqual([3, 2, 2]);
});

test("parts that change one balance each run alone, so that none overwrites another", async () => {
  const host = await signUp(app);
  const before = (await host.api.call(getMe)).messageQuota;
  const to = ({ messageQuota }) => ({ messageQuota: messageQuota + 1 });
  await Promise.all(
    ["a", "b", "c"].map((cause) =>
      sharedTransaction(app.ctx, cause, (tx) =>
        changeQuota(tx, { accountId: host.id, kind: "grant", cause, to }),
      ),
    ),
  );
  expect((await host.api.call(getMe)).messageQuota).toBe(before + 3);
});

test("when the commit fails every part is told, and none is repeated", async () => {
  const list = await threeGuests();
  await app.db.execute(sql`create table doomed (id int unique deferrable initially deferred)`);
  const runs = [];
  const doomed = async (tx, guest) => {
    runs.push(guest.id);
    await tx.db.execute(sql`insert into doomed values (1)`);
  };
  const ends = await Promise.allSettled(list.map((guest) => share(guest, doomed)));
  expect(ends.map(({ status }) => status)).toEqual(["rejected", "rejected", "rejected"]);
  expect(runs).toHaveLength(3);
});
