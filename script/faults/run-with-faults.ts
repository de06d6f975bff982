import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createDatabase, query } from "../../tests/support/databases.ts";
import { startInstallation } from "../../tests/support/processes.ts";
import { SHOP_SECRET } from "../../tests/support/shop.ts";
import { ProcessSupervisor } from "./process-supervisor.ts";
import { seedAccounts } from "./seed-accounts.ts";
import { simulateTraffic } from "./simulate-traffic.ts";
import { startWitnesses } from "./start-witnesses.ts";

/**
 * The outbox keeps only a message's present status, so a trigger notes each step that it takes. Its
 * table has a schema of its own, which a backup leaves out.
 */
const STATUS_LOG = `
  create schema faults;
  create table faults.status_changes (message_id uuid, wire_id text, before text, after text);
  create function log_status_change() returns trigger language plpgsql as $$ begin
    insert into faults.status_changes values (new.id, old.wire_id, old.status, new.status);
    return null;
  end $$;
  create trigger log_status_change after update on outbox for each row
    when (old.status <> new.status) execute function log_status_change()`;

/**
 * Starts an installation on loopback, runs traffic and faults against it, and returns the evidence
 * that the checks read. PostgreSQL stays up for them until `stack` is disposed of.
 */
export async function runWithFaults(stack, { entry, ...options }) {
  const { whatsapp, cloud, sms, addresses, arrived } = await startWitnesses(stack);
  const installation = await startInstallation({
    ...addresses,
    WOOCOMMERCE_WEBHOOK_SECRET: SHOP_SECRET,
    PUBLIC_URL: "http://invatna.localhost",
    RATE_LIMIT_PUBLIC: "1000000",
    LOG_LEVEL: "debug",
    // Far from every event's zone, so that a time on the machine's clock would show.
    TZ: "America/Los_Angeles",
  });
  stack.defer(() => installation.stop());
  const { DATABASE_URL: url, DATA_DIR: dataDir } = installation.settings;
  // A database of its own, which nothing holds open afterwards, so that a test can copy it.
  const databaseUrl = await createDatabase({ url, template: "faults" }, { empty: true });
  installation.settings.DATABASE_URL = databaseUrl;
  const accounts = await seedAccounts(installation.settings, { cloud, sms });
  await query(databaseUrl, STATUS_LOG);

  const processes = new ProcessSupervisor(installation, entry);
  const setup = { whatsapp, cloud, sms, installation, processes, accounts, entry };
  const seen = await simulateTraffic(setup, options).finally(() => processes.stop());

  const read = (...path) => readFile(join(dataDir, ...path), "utf8");
  for (const name of ["encryption.key", "session.key", "postgres.key"]) {
    seen.secrets.push((await read(name)).trim());
  }
  return {
    databaseUrl,
    accounts,
    seen,
    deliveries: arrived(),
    conflicts: accounts.hosts.reduce(
      (sum, { phone }) => sum + whatsapp.account(phone).conflicts,
      0,
    ),
    crashes: processes.crashes,
    log: [...processes.log, ...(await read("postgres", "server.log")).split("\n")],
  };
}
