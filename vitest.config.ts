import { defineConfig } from "vitest/config";
import { NODE_ARGS } from "./tests/support/settings.ts";
import { aliases } from "./vite.config.ts";

const common = {
  isolate: false,
  testTimeout: 240_000,
  hookTimeout: 240_000,
  expect: { poll: { timeout: 30_000 } },
};
// Node runs the server's TypeScript itself, as it does in development.
const native = {
  ...common,
  execArgv: NODE_ARGS,
  experimental: { viteModuleRunner: false, nodeLoader: false },
};
const database = "tests/support/database-setup.ts";

export default defineConfig({
  test: {
    // Much of the time goes to waiting on PostgreSQL and Chromium, so even two cores fill three.
    maxWorkers: 3,
    projects: [
      {
        resolve: { alias: aliases },
        test: { ...common, name: "unit", include: ["{client,server,shared}/**/*.test.ts"] },
      },
      {
        test: {
          ...native,
          name: "api",
          include: ["tests/{api,whatsapp,faults,release}/**/*.test.ts"],
          globalSetup: [database],
        },
      },
      {
        test: {
          ...native,
          name: "browser",
          include: ["tests/browser/**/*.test.ts"],
          globalSetup: [database, "tests/support/client-setup.ts"],
        },
      },
    ],
  },
});
