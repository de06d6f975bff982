import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { inTransaction } from "#server/platform/context";
import { postgresError, together } from "#server/platform/database";
import { sharedRead } from "#server/platform/shared-read";
import { settings } from "#shared/schema/platform";
import { useApp } from "../../support/app.ts";

const app = useApp();

const DIVISION_BY_ZERO = "22012";
const store = async (db, key) => db.insert(settings).values({ key, value: {} });
const stored = (db, key) => db.$count(settings, eq(settings.key, key));
const divide = async (db, by) =>
  (await db.execute(sql`select 6 / ${by}::int as share, pg_backend_pid() as pid`)).rows[0];

test("work done together fails with the cause, not with the statements that it spoilt", async () => {
  const failure = await inTransaction(app.ctx, ({ db }) => {
    const broken = divide(db, 0);
    return together([store(db, "spoilt"), broken]);
  }).catch((error) => error);
  expect(postgresError(failure).code).toBe(DIVISION_BY_ZERO);
});

test("a slower part of failed work writes nothing after the rollback", async () => {
  let slower = null;
  const work = inTransaction(app.ctx, ({ db }) => {
    slower = divide(db, 1).then(() => store(db, "late"));
    return together([Promise.reject(new Error("refused")), slower]);
  });
  await expect(work).rejects.toThrow("refused");
  await slower;
  expect(await stored(app.db, "late")).toBe(0);
});

test("reads that arrive together share a connection, and one's error is its own", async () => {
  const [first, broken, last] = await Promise.allSettled(
    [2, 0, 3].map((by) => sharedRead(app.ctx, (db) => divide(db, by))),
  );
  expect(postgresError(broken.reason).code).toBe(DIVISION_BY_ZERO);
  expect([first.value.share, last.value]).toEqual([3, { share: 2, pid: first.value.pid }]);
});

test("a shared read in a transaction sees what the transaction wrote", async () => {
  const seen = await inTransaction(app.ctx, async (tx) => {
    await store(tx.db, "own");
    return sharedRead(tx, async (db) => stored(db, "own"));
  });
  expect(seen).toBe(1);
});
