import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedPostgres } from "#server/platform/embedded/start-postgres";
import { createTemplate, dropDatabases } from "./databases.ts";

/** One PostgreSQL for the run, or the one in TEST_DATABASE_URL, with a migrated template in it. */
export default async function setup(project) {
  const dataDir = await mkdtemp(join(tmpdir(), "invatna-test-"));
  const external = process.env.TEST_DATABASE_URL;
  const postgres = external ? { url: external, stop() {} } : await startEmbeddedPostgres(dataDir);
  const cluster = {
    url: postgres.url,
    template: `invatna_test_${process.pid}_${Date.now()}`,
    dataDir,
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
