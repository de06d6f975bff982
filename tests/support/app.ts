import { afterAll, beforeAll, inject } from "vitest";
import { startServer } from "#server/main";
import { readConfig } from "#server/platform/config";
import { runJob } from "#server/platform/jobs";
import { ApiClient } from "./api-client.ts";
import { createDatabase } from "./databases.ts";
import { QUICK_COST } from "./people.ts";
import { TEST_SETTINGS } from "./settings.ts";

/** Noon in Riyadh, on a Saturday. */
export const TEST_START = new Date("2031-03-01T09:00:00Z");

/** It ticks like a real clock, and can be moved. */
export function movableClock(start = TEST_START) {
  let offset = start.getTime() - Date.now();
  return {
    now: () => new Date(Date.now() + offset),
    advance(milliseconds) {
      offset += milliseconds;
    },
    set(at) {
      offset = new Date(at).getTime() - Date.now();
    },
  };
}

/**
 * The whole service in this process, on a database of its own, with the simulator as its channel.
 * Scheduled jobs run only through `app.runJob`. Pass `env.DATABASE_URL` to share a database.
 */
export async function startApp({
  env = {},
  config = {},
  clock = movableClock(),
  extras = [],
} = {}) {
  const cluster = inject("cluster");
  const settings = {
    ...TEST_SETTINGS,
    DATA_DIR: cluster.dataDir,
    RATE_LIMIT_PUBLIC: "1000000",
    ...env,
    DATABASE_URL: env.DATABASE_URL ?? (await createDatabase(cluster)),
  };
  const server = await startServer({
    config: { ...readConfig(settings), simulated: true, passwordCost: QUICK_COST, ...config },
    clock,
    extras,
    schedules: false,
  });
  const url = `http://localhost:${server.port}`;
  return {
    ...server,
    url,
    clock,
    settings,
    db: server.ctx.db,
    client: (headers) => new ApiClient(url, headers),
    runJob: (job, data) => runJob(server.ctx, job, data),
  };
}

/** One app for all the tests of a file. `options` may be a function, and may be async. */
export function useApp(options) {
  const app = {};
  beforeAll(async () => {
    Object.assign(app, await startApp(typeof options === "function" ? await options() : options));
  });
  afterAll(() => app.stop?.());
  return app;
}
