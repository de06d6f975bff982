import { eq, sql } from "drizzle-orm";
import { expect, inject, test } from "vitest";
import { z } from "zod";
import { createAccount } from "#server/accounts/management/create-account";
import { createFeatures } from "#server/main";
import { numberDropped } from "#server/messaging/manager/signals";
import { numberPaused } from "#server/messaging/outbox/messages/signals";
import { afterCommit, inTransaction } from "#server/platform/context";
import { handle } from "#server/platform/http/binding";
import { enqueue, JobRunner } from "#server/platform/jobs";
import { emit } from "#server/platform/signals";
import { sweepPlatform } from "#server/platform/sweep-platform";
import { JOB_NAMES } from "#shared/admin/job-names";
import { DAY } from "#shared/basics/dates";
import { createEvent } from "#shared/routes/events";
import { metrics } from "#shared/routes/operations/metrics";
import { defineRoute } from "#shared/routes/route";
import { health, ready } from "#shared/routes/service";
import { outbox } from "#shared/schema/outbox";
import { signIns } from "#shared/schema/platform";
import { startApp, useApp } from "../../support/app.ts";
import { query } from "../../support/databases.ts";
import { newPhone, signUp } from "../../support/people.ts";

const METRICS_TOKEN = "a token for the metrics";
const counted = z.object({ count: z.number() });
const limited = defineRoute({
  method: "GET",
  path: "/api/test/limited",
  roles: "public",
  rateLimit: 100,
  output: counted,
});
const counter = defineRoute({
  method: "POST",
  path: "/api/test/count",
  roles: ["user"],
  idempotent: true,
  input: z.object({ by: z.number() }),
  output: counted,
});

let count = 0;
const ran = [];
const noting = { name: "test.note", run: async (_ctx, { note }) => ran.push(note) };
const extras = [
  {
    routes: [
      handle(limited, async () => ({ count: 0, secret: "not in the contract" })),
      handle(counter, async ({ input }) => {
        count += input.by;
        return { count };
      }),
    ],
    jobs: [noting],
  },
];
const app = useApp({ extras, env: { METRICS_TOKEN, LOG_LEVEL: "silent" } });

test.each([
  [{ origin: "https://elsewhere.example" }, 403],
  [{ "sec-fetch-site": "cross-site" }, 403],
  [{ "sec-fetch-site": "same-site" }, 403],
  [{ origin: "null" }, 403],
  [{ origin: "null", "sec-fetch-site": "same-origin" }, 200],
  [{}, 200],
])("answers a write carrying %j with %i", async (headers, status) => {
  const host = await signUp(app);
  expect((await host.api.attempt(createEvent, { title: "زواج" }, { headers })).status).toBe(status);
});

test.each([
  ["{not json", 400, "unreadable_body"],
  ["[]", 422, "invalid_input"],
  [JSON.stringify({ title: "ز".repeat(70_000) }), 413, "too_large"],
])("refuses bad body %# in Arabic", async (body, status, code) => {
  const response = await (await signUp(app)).api.fetch("/api/events", { method: "POST", body });
  expect(response.status).toBe(status);
  expect(await response.json()).toMatchObject({
    error: { code, message: expect.stringMatching(/[ا-ي]/) },
  });
});

test.each(["/api/events/7", "/api/events/%E0", "/api/nothing", "/api/demo"])(
  "answers %s with a JSON 404",
  async (path) => {
    const response = await (await signUp(app)).api.fetch(path);
    expect([response.status, (await response.json()).error.code]).toEqual([404, "not_found"]);
  },
);

test("shares one rate limit between two processes, and drops fields that the contract lacks", async () => {
  const other = await startApp({
    extras,
    env: { DATABASE_URL: app.settings.DATABASE_URL, ROLE: "web" },
  });
  const answers = await Promise.all(
    Array.from({ length: 120 }, (_, n) => (n % 2 ? app : other).client().attempt(limited)),
  );
  await other.stop();

  const allowed = answers.filter(({ status }) => status === 200);
  // A process may be left holding the unused part of a share, which is two here.
  expect(allowed.length).toBeGreaterThanOrEqual(99);
  expect(allowed.length).toBeLessThanOrEqual(100);
  expect(allowed[0].body).toEqual({ count: 0 });
  expect(
    Number(answers.find(({ status }) => status === 429).headers.get("retry-after")),
  ).toBeGreaterThan(0);
});

test("does the work of an Idempotency-Key once, and forgets the key after a day", async () => {
  const { api } = await signUp(app);
  const options = { headers: { "idempotency-key": "one" } };
  const answers = await Promise.all(
    Array.from({ length: 5 }, () => api.call(counter, { by: 1 }, options)),
  );
  expect(answers).toEqual(Array(5).fill({ count: 1 }));
  expect(await api.refusal(counter, { by: 2 }, options)).toBe("422 idempotency_key_reused");

  app.clock.advance(DAY + 1000);
  await app.runJob(sweepPlatform);
  expect(await api.call(counter, { by: 2 }, options)).toEqual({ count: 3 });
});

test("sweeps expired sign-ins and keeps the others", async () => {
  await signUp(app);
  const living = await app.db.$count(signIns);
  await app.db.insert(signIns).values({ sid: "old", sess: {}, expire: new Date(0) });
  await app.runJob(sweepPlatform);
  expect(await app.db.$count(signIns)).toBe(living);
});

test("runs a job and an after-commit action only when their transaction commits", async () => {
  const committed = [];
  const attempt = (note, then) =>
    inTransaction(app.ctx, async (tx) => {
      await enqueue(tx, noting, { note });
      afterCommit(tx, () => committed.push(note));
      await then?.(tx);
    });
  await expect(attempt("thrown", () => Promise.reject(new Error("no")))).rejects.toThrow("no");
  await expect(
    attempt("swallowed", (tx) => tx.db.execute(sql`select 1/0`).catch(() => {})),
  ).rejects.toThrow("undone");
  await attempt("kept");

  await expect.poll(() => ran).toEqual(["kept"]);
  expect(committed).toEqual(["kept"]);
});

test("gives an existing job queue its changed retry setting at the next start", async () => {
  for (const retries of [3, 0, 7]) {
    const runner = new JobRunner(app.ctx, false);
    await runner.start([{ ...noting, name: "test.retried", retries }]);
    await runner.send(app.db, "test.retried", [{ retries }]);
    await runner.stop();
  }
  const { rows } = await app.ctx.pool.query(
    "select retry_limit from pgboss.job where name = 'test.retried' order by created_on",
  );
  expect(rows.map((job) => job.retry_limit)).toEqual([3, 0, 7]);
});

test("tells the admin once when a job keeps failing and when a system number drops", async () => {
  const { account } = await createAccount(app.ctx, {
    role: "admin",
    name: "المدير",
    phone: newPhone(),
  });
  const notices = async () =>
    (
      await app.db
        .select()
        .from(outbox)
        .where(eq(outbox.phone, account.phone))
        .orderBy(outbox.position)
    ).map(({ text }) => text);
  const failing = { name: "test.failing", run: () => Promise.reject(new Error("disk full")) };
  const fail = () => expect(app.runJob(failing)).rejects.toThrow("disk full");

  for (let run = 0; run < 2; run++) await fail();
  expect(await notices()).toEqual([]);
  for (let run = 0; run < 3; run++) await fail();
  for (const hostId of [null, null, account.id]) {
    await emit(app.ctx, numberDropped, {
      number: { id: `${hostId}`, hostId, phone: "+966550000001" },
      reason: "lost",
    });
    await emit(app.ctx, numberPaused, {
      number: { id: `${hostId}`, hostId, phone: "+966550000002" },
      reason: "failures",
    });
  }
  expect(await notices()).toEqual([
    expect.stringContaining("test.failing"),
    expect.stringContaining("+966550000001"),
    expect.stringContaining("+966550000002: تعثّرت خمس رسائل"),
  ]);
});

test("has an Arabic name for each job that the admin is shown, and for no other", () => {
  const jobs = createFeatures().flatMap((feature) => feature.jobs ?? []);
  const shown = jobs.filter(({ quiet }) => !quiet).map(({ name }) => name);
  expect(Object.keys(JOB_NAMES).sort()).toEqual(shown.sort());
});

test("shows metrics only for the token, by route and never by URL", async () => {
  const id = crypto.randomUUID();
  await app.client().fetch(`/api/events/${id}`);
  expect(await app.client().refusal(metrics)).toBe("401 wrong_token");

  const text = String(await app.client({ authorization: `Bearer ${METRICS_TOKEN}` }).call(metrics));
  expect(text).toContain(
    'invatna_http_request_seconds_count{method="GET",route="/api/events/:eventId",status="401"} 1',
  );
  expect(text).toContain("process_resident_memory_bytes");
  expect(text).not.toContain(id);
});

test("is alive but not ready while the database is away, and hears other processes afterwards", async () => {
  const name = new URL(app.settings.DATABASE_URL).pathname.slice(1);
  const cluster = inject("cluster").url;
  await query(cluster, `alter database ${name} allow_connections false`);
  await query(
    cluster,
    "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = $1",
    [name],
  );
  expect(await app.client().refusal(ready)).toBe("503 not_ready");
  expect(await app.client().call(health)).toEqual({ ok: true });

  let woken = 0;
  app.ctx.bus.subscribe("test", () => woken++);
  await query(cluster, `alter database ${name} allow_connections true`);
  await expect.poll(() => woken).toBe(1);
  await query(app.settings.DATABASE_URL, "notify invatna, 'test'");
  await expect.poll(() => woken).toBe(2);
  expect(await app.client().call(ready)).toEqual({ ok: true });
});

test("refuses to start with another key, or as a demo on real data", async () => {
  const { DATABASE_URL } = app.settings;
  await expect(
    startApp({ env: { DATABASE_URL, ENCRYPTION_KEY: "not the original key" } }),
  ).rejects.toThrow("encryption key does not match");
  await expect(startApp({ env: { DATABASE_URL }, config: { demo: true } })).rejects.toThrow(
    "not a demo's",
  );
});
