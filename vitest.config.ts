import { defineConfig } from "vitest/config";
import { aliases } from "./vite.config.ts";

const database = "tests/support/database-setup.ts";
const patient = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 30_000 } },
};

export default defineConfig({
  test: {
    // Much of the time goes to waiting on PostgreSQL and Chromium, so even two cores fill three.
    maxWorkers: 3,
    projects: [
      {
        resolve: { alias: aliases },
        test: {
          name: "unit",
          include: ["{client,server,shared}/**/*.test.ts"],
          isolate: false,
          ...patient,
        },
      },
      {
        test: {
          name: "api",
          include: ["tests/{api,whatsapp,faults}/**/*.test.ts"],
          globalSetup: [database],
          isolate: false,
          ...patient,
        },
      },
      {
        test: {
          name: "browser",
          include: ["tests/browser/**/*.test.ts"],
          globalSetup: [database, "tests/support/client-setup.ts"],
          isolate: false,
          ...patient,
        },
      },
    ],
  },
});
