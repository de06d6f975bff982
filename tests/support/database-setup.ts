import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedPostgres } from "#server/platform/embedded/start-postgres";
import { createTemplate, dropDatabases, query } from "./databases.ts";

/** This server's files last for one run. Tests that crash a server start one of their own. */
const THROWAWAY = ["fsync = off", "full_page_writes = off", "autovacuum = off"];

async function startThrowawayPostgres(dataDir) {
  const postgres = await startEmbeddedPostgres(dataDir);
  for (const setting of THROWAWAY) await query(postgres.url, `alter system set ${setting}`);
  await query(postgres.url, "select pg_reload_conf()");
  return postgres;
}

/** One PostgreSQL for the run, or the one in TEST_DATABASE_URL, with a migrated template in it. */
export default async function setup(project) {
  const dataDir = await mkdtemp(join(tmpdir(), "invatna-test-"));
  const external = process.env.TEST_DATABASE_URL;
  const postgres = external ? { url: external, stop() {} } : await startThrowawayPostgres(dataDir);
  const cluster = {
    url: postgres.url,
    template: `invatna_test_${process.pid}_${Date.now()}`,
    dataDir,
    // It takes less than half the work, but is quick only where nothing waits for the disk.
    copyStrategy: external ? "wal_log" : "file_copy",
  };
  const teardown = async () => {
    if (external) await dropDatabases(cluster);
    await postgres.stop();
    await rm(dataDir, { recursive: true, force: true });
  };
  await createTemplate(cluster).catch(async (error) => {
    await teardown();
    throw error;
  });
  project.provide("cluster", cluster);
  return teardown;
}
