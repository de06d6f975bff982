// Runs traffic and faults against the built product, then the checks. See docs/testing.md.
import { parseArgs } from "node:util";
import { query } from "../../tests/support/databases.ts";
import { CHECKS, runCheck } from "./run-check.ts";
import { runWithFaults } from "./run-with-faults.ts";

const BREACHES_SHOWN = 5;

const { values } = parseArgs({
  options: {
    seconds: { type: "string", default: "90" },
    seed: { type: "string", default: "1448" },
  },
});
const seconds = Number(values.seconds);
if (!(seconds >= 10 && seconds <= 3600)) {
  console.error("--seconds must be from 10 to 3600.");
  process.exit(2);
}

async function describe(evidence) {
  const { faults, repeats } = evidence.seen;
  const sql = (text) => query(evidence.databaseUrl, text);
  const timesInjected = (fault) => faults.filter((each) => each === fault).length;
  const statuses = await sql("select status, count(*) from outbox group by status order by status");
  const moves = await sql(`
    select moved_because, case when by_hand then 'hand' else via end as way, count(*) from outbox
    where kind = 'invitation' and moved_because is not null group by 1, 2 order by 2, 1`);
  const deadlocks = evidence.log.filter((line) => line.includes("ERROR:  deadlock detected"));
  return [
    `Killed ${timesInjected("web")} web and ${timesInjected("worker")} worker processes, and crashed PostgreSQL ${timesInjected("postgres")} times.`,
    `Messages: ${statuses.map(({ status, count }) => `${count} ${status}`).join(", ")}.`,
    `Invitations that changed channel: ${moves.map(({ way, moved_because, count }) => `${count} to ${way} (${moved_because})`).join(", ")}.`,
    `Requests repeated: ${repeats}. Deadlocks: ${deadlocks.length}.`,
  ].join("\n");
}

await using stack = new AsyncDisposableStack();
// PostgreSQL would outlive this process.
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => stack.disposeAsync().finally(() => process.exit(130)));
}
console.log(`A run of ${seconds} s with seed ${values.seed}.`);
const evidence = await runWithFaults(stack, {
  seconds,
  seed: values.seed,
  entry: "dist/server/cli.js",
});
console.log(`${await describe(evidence)}\n\n        rule   cases`);

for (const check of CHECKS) {
  const { cases, breaches } = await runCheck(check, evidence);
  // A check that met no case has shown nothing.
  const verdict = breaches.length > 0 ? "BREACH" : cases > 0 ? "ok" : "EMPTY";
  if (verdict !== "ok") process.exitCode = 1;
  console.log(
    `${verdict.padEnd(8)}${check.rule.padEnd(5)}${String(cases).padStart(7)}  ${check.claim}`,
  );
  for (const breach of breaches.slice(0, BREACHES_SHOWN)) console.log(`${" ".repeat(24)}${breach}`);
}
