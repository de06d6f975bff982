import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { batched, batchedSelect } from "#server/platform/batched/batched";
import { inTransaction } from "#server/platform/context";
import { events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { sections } from "#shared/schema/sections";
import { useApp } from "../../support/app.ts";
import { planWedding } from "../../support/door.ts";

const app = useApp({ env: { ROLE: "web" } });

const STARTED = sql`statement_timestamp()::text`;

function selectInvite(db, token, more = {}) {
  return db
    .select({ guest: guests, event: events, section: sections, ...more })
    .from(guests)
    .innerJoin(events, eq(events.id, guests.eventId))
    .leftJoin(sections, eq(sections.id, guests.sectionId))
    .where(eq(guests.token, token));
}

const byToken = batchedSelect("test_by_token", { token: guests.token }, (db, { token }) =>
  selectInvite(db, token, { started: STARTED }),
);

const addSeats = batched("test_add", { id: guests.id, seats: guests.seats }, (_db, calls) => ({
  text: sql`update guests set seats = seats + ${calls.args.seats} from ${calls.table}
    where id = ${calls.args.id} returning ${calls.number}, seats`,
  fields: { seats: guests.seats },
}));

test("calls made together share a statement, and each gets the rows that Drizzle would give it", async () => {
  const { invite } = await planWedding(app);
  const [first, second] = [await invite(), await invite()];
  const tokens = [second.token, 'a "missing", {odd} \\ one', first.token, "NULL", second.token];

  const results = await Promise.all(tokens.map((token) => byToken(app.db, { token })));

  expect(results.map((rows) => rows.length)).toEqual([1, 0, 1, 0, 1]);
  expect(new Set(results.flat().map(({ started }) => started)).size).toBe(1);
  for (const [at, token] of tokens.entries()) {
    const rows = results[at].map(({ started: _, ...row }) => row);
    expect(rows).toStrictEqual(await selectInvite(app.db, token));
  }
  expect(results[0][0].section).toBeNull();
});

test("batched statements run in the order of their first calls", async () => {
  const { invite } = await planWedding(app);
  const list = [await invite({ seats: 1 }), await invite({ seats: 2 })];

  const results = await inTransaction(app.ctx, ({ db }) =>
    Promise.all(
      list.flatMap(({ id, token }) => [addSeats(db, { id, seats: 3 }), byToken(db, { token })]),
    ),
  );

  expect(results.map(([row]) => row.seats ?? row.guest.seats)).toEqual([4, 4, 5, 5]);
});

test("a statement that fails rejects every call in it", async () => {
  const { invite } = await planWedding(app);
  const calls = [(await invite()).id, "no uuid"].map((id) => addSeats(app.db, { id, seats: 1 }));

  const results = await Promise.allSettled(calls);

  expect(results.map(({ status }) => status)).toEqual(["rejected", "rejected"]);
});
