import { execFileSync, spawnSync } from "node:child_process";
import {
  chownSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, inject, onTestFinished, test } from "vitest";
import { startEmbeddedPostgres } from "#server/platform/embedded/start-postgres";
import { getMe, login } from "#shared/routes/accounts/auth";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { uploadCard } from "#shared/routes/cards";
import { createEvent } from "#shared/routes/events";
import { addGuest, listGuests } from "#shared/routes/guests/guests";
import { ready } from "#shared/routes/service";
import { ApiClient } from "../support/api-client.ts";
import { invatna } from "../support/cli.ts";
import { createDatabase, query } from "../support/databases.ts";
import { blank } from "../support/pictures.ts";
import { startProcess } from "../support/processes.ts";

// As root this folder is closed to PostgreSQL's user, as a checkout under /root would be.
const folder = mkdtempSync(join(tmpdir(), "invatna-operations-"));
const original = { DATA_DIR: join(folder, "original") };
const backup = join(folder, "all.backup");
const story = {};
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function serve(env) {
  const server = await startProcess(env);
  onTestFinished(() => server.alive() && server.stop());
  return server;
}

async function signedIn(server) {
  const api = new ApiClient(server.url);
  await api.call(login, story.admin);
  return api;
}

/** A checksum of each table that holds people's data, read from the same place in both databases. */
async function checksums(url) {
  const tables = ["accounts", "events", "guests", "outbox", "ledger", "cards", "card_files"];
  const sums = tables.map(
    (table) =>
      `(select md5(string_agg((t.*)::text, '' order by (t.*)::text collate "C")) from ${table} t) as ${table}`,
  );
  return (await query(`${url}?options=-c%20timezone%3DUTC`, `select ${sums.join(", ")}`))[0];
}

test("starts on an embedded database, shows the admin once, and starts again after kill -9", async () => {
  const first = await serve(original);
  await expect.poll(() => first.output.join("\n")).toMatch(/Admin password/);
  const [code, password] = first.output.flatMap(
    (line) => line.match(/Admin \w+: +(\S+)/)?.[1] ?? [],
  );
  story.admin = { code, password };
  expect(statSync(join(original.DATA_DIR, "encryption.key")).mode & 0o777).toBe(0o600);

  const api = await signedIn(first);
  const details = {
    title: "زواج",
    sender: "أبو فهد",
    occasion: "زواج",
    venue: "القاعة",
    date: "2099-01-01",
    time: "20:00",
  };
  const { id: eventId } = await api.call(createEvent, {
    ...details,
    note: 'سطر\nوآخر\u2028"\\,(x)',
  });
  await api.call(addGuest, { eventId, ...addGuest.example });
  await api.call(uploadCard, { eventId }, { bytes: await blank(600, 800).png().toBuffer() });
  await api.call(sendInvitations, { eventId });
  story.eventId = eventId;

  const busy = await invatna(["start"], { ...original, PORT: new URL(first.url).port });
  expect(busy).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^invatna: Port \d+ is already in use.*\n$/),
  });
  await first.kill();

  const second = await serve(original);
  expect((await invatna(["backup", backup], original)).code).toBe(0);
  expect(await new ApiClient(second.url, { cookie: api.cookie }).call(getMe)).toMatchObject({
    role: "admin",
    messagesSent: 1,
  });
  expect(second.output.join("\n")).not.toContain("Admin");
  expect(await second.stop()).toBe(0);
  expect(existsSync(join(original.DATA_DIR, "postgres", "postmaster.pid"))).toBe(false);
});

test("restores into an external database, row for row and with the keys", async () => {
  const env = {
    DATA_DIR: join(folder, "external"),
    DATABASE_URL: await createDatabase(inject("cluster"), { empty: true }),
  };
  const cut = join(folder, "cut.backup");
  writeFileSync(cut, readFileSync(backup).subarray(0, -4));
  expect(await invatna(["restore", cut], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("damaged"),
  });
  expect((await invatna(["restore", backup, "--keep-queue"], env)).code).toBe(0);
  expect(await invatna(["restore", backup], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("not empty"),
  });

  const source = await startEmbeddedPostgres(original.DATA_DIR);
  onTestFinished(source.stop);
  const sums = await checksums(source.url);
  expect(Object.values(sums)).not.toContain(null);
  expect(await checksums(env.DATABASE_URL)).toEqual(sums);
  expect(statSync(backup).mode & 0o777).toBe(0o600);
});

test("restores into a new embedded database, and doubts what was waiting to be sent", async () => {
  const env = { DATA_DIR: join(folder, "embedded") };
  expect((await invatna(["restore", backup], env)).stdout).toContain("1 waiting messages");

  const api = await signedIn(await serve(env));
  const { eventId } = story;
  await api.call(addGuest, { eventId, name: "خالد", phone: "0550000102" });
  expect(await api.call(sendInvitations, { eventId })).toEqual({ queued: 1 });
  expect((await api.call(listGuests, { eventId })).items.map(({ delivery }) => delivery)).toEqual([
    "unknown",
    "queued",
  ]);
});

test("the embedded database is revived when it dies, and stops with the last process that uses it", async () => {
  const pidFile = join(original.DATA_DIR, "postgres", "postmaster.pid");
  const postmaster = () => Number.parseInt(readFileSync(pidFile, "utf8"), 10);
  const first = await startEmbeddedPostgres(original.DATA_DIR);
  const second = await startEmbeddedPostgres(original.DATA_DIR);
  await first.stop();
  const count = () => query(second.url, "select count(*)::int from events");
  expect(await count()).toEqual([{ count: 1 }]);

  const doomed = postmaster();
  process.kill(doomed, "SIGQUIT");
  await expect.poll(postmaster).not.toBe(doomed);
  await expect.poll(count).toEqual([{ count: 1 }]);
  await second.stop();
  expect(existsSync(pidFile)).toBe(false);
});

test("a lost or wrong key names itself and the way out, and no other is left in its place", async () => {
  const pathOf = (name) => join(original.DATA_DIR, name);
  const start = () => invatna(["start"], original);
  const refusal = (pattern) => ({ code: 1, stderr: expect.stringMatching(pattern) });
  const files = readdirSync(original.DATA_DIR);
  const waysOut = {
    "encryption.key": "Every backup holds the key",
    "session.key": "set SESSION_SECRET",
    "postgres.key": "invatna database rekey",
  };
  for (const [name, wayOut] of Object.entries(waysOut)) {
    renameSync(pathOf(name), join(folder, name));
    expect(await start()).toMatchObject(refusal(`${name} is missing.*${wayOut}`));
    expect(readdirSync(original.DATA_DIR)).toEqual(files.filter((file) => file !== name));
    writeFileSync(pathOf(name), "the key/of another@database");
    expect(await start()).toMatchObject(refusal(`${name}(?! is missing).*${wayOut}`));
    if (name !== "postgres.key") renameSync(join(folder, name), pathOf(name));
  }
  expect(existsSync(pathOf("postgres/postmaster.pid"))).toBe(false);

  expect(await invatna(["database", "rekey"], original)).toMatchObject({ code: 0 });
  const postgres = await startEmbeddedPostgres(original.DATA_DIR);
  onTestFinished(postgres.stop);
  expect(await invatna(["database", "rekey"], original)).toMatchObject(refusal("Stop the service"));
  expect(await query(postgres.url, "select count(*)::int from events")).toEqual([{ count: 1 }]);
});

test("commands run as root leave all of an ordinary user's folder to that user", async ({
  skip,
}) => {
  skip(process.getuid() !== 0, "only root can act in another user's folder");
  // Root's own databases go to `postgres` or `nobody`, so this is neither.
  const user = spawnSync("id", ["-u", "daemon"], { encoding: "utf8" });
  skip(user.status !== 0, "there is no user named daemon");
  const uid = Number(user.stdout);
  const home = join(folder, "home");
  mkdirSync(home);
  chownSync(home, uid, uid);
  const env = { DATA_DIR: join(home, "data") };
  const owners = () =>
    new Set(readdirSync(home, { recursive: true }).map((name) => lstatSync(join(home, name)).uid));

  expect(await invatna(["restore", backup], env)).toMatchObject({ code: 0 });
  expect(await invatna(["backup", join(env.DATA_DIR, "own.backup")], env)).toMatchObject({
    code: 0,
  });
  expect(owners()).toEqual(new Set([uid]));

  const cluster = join(env.DATA_DIR, "postgres");
  spawnSync("chown", ["-R", "0:0", cluster]);
  expect(await invatna(["backup", join(folder, "of-a-copy")], env)).toMatchObject({ code: 0 });
  expect(statSync(cluster).uid).toBe(uid);
});

test("with the data disk full it is not ready, and a backup to another disk works", async ({
  skip,
}) => {
  const disk = join(folder, "disk");
  mkdirSync(disk);
  const mounted = spawnSync("mount", ["-t", "tmpfs", "-o", "size=128m", "tmpfs", disk]);
  skip(mounted.status !== 0, "this user may not mount a small disk");
  onTestFinished(() => execFileSync("umount", ["--lazy", disk]));
  const env = { DATA_DIR: join(disk, "data") };
  const api = new ApiClient((await serve(env)).url);

  const filler = join(disk, "filler");
  expect(() => writeFileSync(filler, Buffer.alloc(128 * 2 ** 20))).toThrow("ENOSPC");
  expect(await api.refusal(ready)).toBe("503 disk_full");
  expect(await invatna(["backup", join(folder, "rescued.backup")], env)).toMatchObject({ code: 0 });
  rmSync(filler);
  expect(await api.call(ready)).toEqual({ ok: true });
});
