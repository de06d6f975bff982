import { read, utils } from "@e965/xlsx";
import { eq, sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { PIECE_SIZE } from "#server/platform/pieces";
import { exportAccount } from "#shared/routes/accounts/privacy";
import { cancelCampaign, sendInvitations } from "#shared/routes/campaigns/campaigns";
import { getPrintList } from "#shared/routes/door/host";
import { updateEvent } from "#shared/routes/events";
import { exportGuests, listGuests } from "#shared/routes/guests/guests";
import { finishImport, reviseImport, startImport } from "#shared/routes/guests/imports";
import { guestImports } from "#shared/schema/guest-imports";
import { useApp } from "../../support/app.ts";
import { campaignOf, many, planWedding } from "../../support/campaigns.ts";
import { newPhone } from "../../support/people.ts";

const app = useApp();

/** The last guest is alone in the second piece. */
const SIZE = PIECE_SIZE + 1;
const PHONES = many(SIZE).map((_, at) => `+96656${1e6 + at}`);
const LAST_PHONE = PHONES.at(-1);

async function previewLongList(messageQuota = SIZE) {
  const wedding = await planWedding(app, [], { account: { messageQuota } });
  const bytes = ["الاسم,الجوال", ...PHONES.map((phone) => `هند & أمل,${phone}`)].join("\n");
  const { id } = await wedding.host.api.call(startImport, { eventId: wedding.event.id }, { bytes });
  return { ...wedding, importId: id };
}

async function planLongList(messageQuota) {
  const wedding = await previewLongList(messageQuota);
  expect((await wedding.call(finishImport, { importId: wedding.importId })).added).toBe(SIZE);
  return wedding;
}

/** The database refuses to write the last guest's row of this table while `attempt` runs. */
async function failsAtLastGuest(table, attempt) {
  const run = (text) => app.db.execute(sql.raw(text));
  await run(`alter table ${table} add constraint fault check (phone <> '${LAST_PHONE}') not valid`);
  try {
    expect(await attempt()).toBe("500 internal");
  } finally {
    await run(`alter table ${table} drop constraint fault`);
  }
}

test("an import that fails in its last piece adds nobody, and can be finished afterwards", async () => {
  const { call, refusal, importId } = await previewLongList();
  await failsAtLastGuest("guests", () => refusal(finishImport, { importId }));
  expect((await call(listGuests)).total).toBe(0);
  expect((await call(finishImport, { importId })).added).toBe(SIZE);
});

test("a preview that an earlier release stored as plain JSON still opens", async () => {
  const { call, importId } = await previewLongList();
  const phone = newPhone();
  const columns = ["name", "mobile"].map((field) => ({ heading: "", field }));
  const tables = [{ name: "", columns, rows: [{ number: 1, cells: ["هند", phone] }] }];
  const store = (values) =>
    app.db.update(guestImports).set(values).where(eq(guestImports.id, importId));

  await store({ tables: JSON.stringify(tables) });
  expect((await call(reviseImport, { importId })).guests).toMatchObject([{ name: "هند", phone }]);
  await store({ guests: JSON.stringify([{ name: "أمل", phone }]) });
  await call(finishImport, { importId });
  expect((await call(listGuests)).items).toMatchObject([{ name: "أمل", phone }]);
});

test("a send, an edit and a cancellation each reach every piece or none", async () => {
  const wedding = await planLongList();
  const { call, refusal, queued, remaining } = wedding;

  await failsAtLastGuest("outbox", () => refusal(sendInvitations));
  expect([await queued("invitation"), await remaining()]).toEqual([[], SIZE]);
  expect([await wedding.send(), await remaining()]).toEqual([SIZE, 0]);
  expect((await queued("invitation")).map(({ phone }) => phone)).toEqual(PHONES);

  const venue = "قصر الثريا";
  const told = async () => (await queued("invitation")).filter(({ text }) => text.includes(venue));
  await failsAtLastGuest("outbox", () => refusal(updateEvent, { venue }));
  expect(await told()).toHaveLength(0);
  await call(updateEvent, { venue });
  expect(await told()).toHaveLength(SIZE);

  const campaign = await campaignOf(wedding);
  await failsAtLastGuest("outbox", () => refusal(cancelCampaign, campaign));
  expect([(await queued("invitation")).length, await remaining()]).toEqual([SIZE, 0]);
  await call(cancelCampaign, campaign);
  expect([await queued("invitation"), await remaining()]).toEqual([[], SIZE]);
});

test("a refused send is short of the whole list, and its host's screens heard how far it was", async () => {
  const { host, event, queued } = await planLongList(10);
  const stream = (await host.api.fetch("/api/live")).body.pipeThrough(new TextDecoderStream());
  const { body } = await host.api.attempt(sendInvitations, { eventId: event.id });
  expect(body.error).toMatchObject({ code: "quota_too_low", short: SIZE - 10 });
  expect(await queued("invitation")).toEqual([]);

  const report = {
    step: "queueing",
    done: PIECE_SIZE,
    total: SIZE,
    path: `/api/events/${event.id}/send`,
  };
  let heard = "";
  for await (const text of stream) {
    heard += text;
    if (/queueing.*\n\n/.test(heard)) break;
  }
  expect(heard).toContain(`event: progress\ndata: ${JSON.stringify(report)}\n\n`);
});

test("every export has each guest once, in the list's order", async () => {
  const { call, host, event } = await planLongList();
  const workbook = await call(exportGuests, { format: "xlsx" });
  const sheet = utils.sheet_to_json(Object.values(read(workbook).Sheets)[0]);
  expect(sheet.map((row) => [row.الاسم, row.الجوال])).toEqual(
    PHONES.map((phone) => ["هند & أمل", phone]),
  );

  const [, ...lines] = String(await call(exportGuests, { format: "csv" }))
    .trim()
    .split("\r\n");
  expect(lines.map((line) => line.split(",")[2].slice(1))).toEqual(PHONES);
  expect((await call(exportAccount)).guests.map(({ phone }) => phone)).toEqual(PHONES);
  expect(new Set((await call(getPrintList)).guests.map(({ id }) => id)).size).toBe(SIZE);

  const preview = await host.api.call(startImport, { eventId: event.id }, { bytes: workbook });
  expect(preview).toMatchObject({ ready: SIZE, alreadyListed: SIZE });
});

test("one host's waiting requests leave connections for the others", async () => {
  const [busy, neighbour] = [await planWedding(app), await planWedding(app)];
  const blocker = await app.ctx.pool.connect();
  onTestFinished(() => blocker.release(true));
  await blocker.query(`begin; select from events where id = '${busy.event.id}' for update`);

  const poolSize = app.ctx.config.DATABASE_POOL_SIZE;
  const edits = many(2 * poolSize).map(() => busy.call(updateEvent, { venue: "قصر الثريا" }));
  const waiting = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  const countWaiting = async () => (await app.db.execute(waiting)).rowCount;
  await expect.poll(countWaiting).toBeGreaterThanOrEqual(2);

  expect(await neighbour.send()).toBe(1);
  expect(await countWaiting()).toBeLessThanOrEqual(poolSize / 2);
  await blocker.query("rollback");
  await Promise.all(edits);
});
