import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createDatabase, query } from "../../tests/support/databases.ts";
import { startInstallation } from "../../tests/support/processes.ts";
import { SHOP_SECRET } from "../../tests/support/shop.ts";
import { startWhatsApp } from "../../tests/support/whatsapp/server.ts";
import { seedCast } from "./cast.ts";
import { Fleet } from "./fleet.ts";
import { playEvening } from "./play-evening.ts";

/** The outbox keeps only a message's present status, so a trigger notes each step that it takes. */
const WITNESS = `
  create table witnessed_moves (message_id uuid, before text, after text);
  create function witness_move() returns trigger language plpgsql as $$ begin
    insert into witnessed_moves values (new.id, old.status, new.status);
    return null;
  end $$;
  create trigger witness_move after update on outbox for each row
    when (old.status <> new.status) execute function witness_move()`;

/**
 * Sets up an installation of its own on loopback, plays an evening on it, and gives the evidence
 * that the checks read. PostgreSQL stays up for them until `stack` is disposed of.
 */
export async function stageEvening(stack, { entry, ...options }) {
  const whatsapp = stack.adopt(await startWhatsApp(), (server) => server.stop());
  const installation = await startInstallation({
    WHATSAPP_WS_URL: whatsapp.url,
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
  const databaseUrl = await createDatabase({ url, template: "evening" }, { empty: true });
  installation.settings.DATABASE_URL = databaseUrl;
  const cast = await seedCast(installation.settings);
  await query(databaseUrl, WITNESS);

  const fleet = new Fleet(installation, entry);
  const stage = { whatsapp, installation, fleet, cast };
  const told = await playEvening(stage, options).finally(() => fleet.stop());

  const read = (...path) => readFile(join(dataDir, ...path), "utf8");
  for (const name of ["encryption.key", "session.key", "postgres.key"]) {
    told.secrets.push((await read(name)).trim());
  }
  return {
    databaseUrl,
    cast,
    told,
    // What a number sends to itself is Baileys talking to its owner's phone.
    deliveries: whatsapp.deliveries
      .filter(({ from, to }) => from !== to)
      .map(({ content, ...delivery }) => delivery),
    conflicts: cast.hosts.reduce((sum, { phone }) => sum + whatsapp.account(phone).conflicts, 0),
    deaths: fleet.deaths,
    log: [...fleet.log, ...(await read("postgres", "server.log")).split("\n")],
  };
}
