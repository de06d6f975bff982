// Measures the built product against its baselines. See docs/benchmarks.md.
// Usage: run.ts [--json] [--only NAME]...
//        run.ts [--json] --only weddings [--weddings N] [--seconds N] [--workers N]
import { parseArgs } from "node:util";
import { withContext } from "#server/main";
import { readConfig } from "#server/platform/config";
import { startInstallation } from "../../tests/support/processes.ts";
import { benchCard } from "./card.ts";
import { benchDoor } from "./door.ts";
import { type Environment, startProduct } from "./environment.ts";
import { benchFirstLoad } from "./first-load.ts";
import { benchIdle } from "./idle.ts";
import { benchImport } from "./import.ts";
import { benchIsolation } from "./isolation.ts";
import { benchPage } from "./page.ts";
import { type Result, tableOf } from "./results.ts";
import { benchSearch } from "./search.ts";
import { seedPlatform } from "./seed.ts";
import { benchSending } from "./sending.ts";
import { benchWeddings } from "./weddings/weddings.ts";
import { benchCheckIn, benchRsvp } from "./writes.ts";

const LONGEST_RUN_MS = 60 * 60_000;

const BENCHMARKS: Record<string, (env: Environment) => Promise<Result[]>> = {
  page: benchPage,
  rsvp: benchRsvp,
  "check-in": benchCheckIn,
  import: benchImport,
  isolation: benchIsolation,
  search: benchSearch,
  sending: benchSending,
  idle: benchIdle,
  card: benchCard,
  "first-load": benchFirstLoad,
  async door(env) {
    await using product = await startProduct(env);
    return await benchDoor({ url: product.url, ctx: env.ctx });
  },
  weddings: (env) =>
    benchWeddings(env, {
      weddings: countIn("weddings"),
      seconds: countIn("seconds"),
      workers: countIn("workers"),
    }),
};

const COUNTS = ["weddings", "seconds", "workers"] as const;
const { values } = parseArgs({
  options: {
    json: { type: "boolean" },
    only: { type: "string", multiple: true },
    ...Object.fromEntries(COUNTS.map((flag) => [flag, { type: "string" }])),
  },
});
// `weddings` takes as long as all the others, so it runs only when it is named.
const names = values.only ?? Object.keys(BENCHMARKS).filter((name) => name !== "weddings");
if (!names.every((name) => Object.hasOwn(BENCHMARKS, name))) {
  console.error(`--only takes one of: ${Object.keys(BENCHMARKS).join(", ")}.`);
  process.exit(2);
}

for (const flag of COUNTS.filter((name) => name in values)) {
  if (/^[1-9]\d*$/.test(values[flag]) && names.includes("weddings")) continue;
  console.error(`--${flag} takes a whole number above zero, and goes with --only weddings.`);
  process.exit(2);
}

function countIn(flag: (typeof COUNTS)[number]): number | undefined {
  return flag in values ? Number(values[flag]) : undefined;
}

/** A benchmark that breaks is reported as unmet, and the others still run. */
async function measure(env: Environment): Promise<Result[]> {
  if (names.some((name) => name !== "weddings")) {
    console.error("Seeding 1,000 hosts and 500,000 guests.");
    await seedPlatform(env.ctx);
  }
  const results: Result[] = [];
  for (const name of new Set(names)) {
    console.error(`Measuring ${name}.`);
    try {
      results.push(...(await BENCHMARKS[name](env)));
    } catch (error) {
      console.error(error);
      results.push({ name: `${name} (failures)`, value: 1, target: 0, met: false });
      process.exitCode = 1;
    }
  }
  return results;
}

const installation = await startInstallation({ RATE_LIMIT_PUBLIC: "100000000" });

/** Launched programs exit with this process, but PostgreSQL must be stopped explicitly. */
async function stopAndExit(): Promise<void> {
  await installation.stop();
  process.exit(1);
}
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, stopAndExit);
setTimeout(() => {
  console.error("The run has taken too long.");
  void stopAndExit();
}, LONGEST_RUN_MS).unref();

try {
  const { settings } = installation;
  const results = await withContext(readConfig(settings), (ctx) => measure({ ctx, settings }));
  const plain = results.map(({ detail, ...result }) => result);
  console.log(values.json ? JSON.stringify({ results: plain }) : tableOf(results));
} finally {
  await installation.stop();
}
