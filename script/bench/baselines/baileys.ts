// Bare Baileys with its keys in PostgreSQL, unencrypted, behind the library's own cache.
import {
  BufferJSON,
  makeCacheableSignalKeyStore,
  makeWASocket,
  type SignalKeyStore,
  type WASocket,
} from "@whiskeysockets/baileys";
import pg from "pg";
import { pino } from "pino";
import { silenceLibsignal } from "#server/messaging/channels/baileys/patches/silence-libsignal";
import { pairedCreds } from "../../../tests/support/whatsapp/identities.ts";
import { phoneJid } from "../../../tests/support/whatsapp/stanzas.ts";

const { DATABASE_URL, WHATSAPP_WS_URL } = process.env;
if (!WHATSAPP_WS_URL) throw new Error("Without WHATSAPP_WS_URL this would dial WhatsApp.");

// A plan made while the table is still empty would scan all of it for the rest of the run.
const options = "-c enable_seqscan=off";
const pool = new pg.Pool({ connectionString: DATABASE_URL, max: 12, options });
const logger = pino({ level: "silent" });
const sockets: WASocket[] = [];

function keysOf(phone: string): SignalKeyStore {
  return {
    async get(type, ids) {
      const { rows } = await pool.query({
        name: "get",
        text: "select id, value from bare_keys where phone = $1 and type = $2 and id = any($3)",
        values: [phone, type, ids],
      });
      return Object.fromEntries(
        rows.map(({ id, value }) => [id, JSON.parse(value, BufferJSON.reviver)]),
      );
    },
    async set(data) {
      const rows = Object.entries(data).flatMap(([type, values]) =>
        Object.entries(values).map(([id, value]) => [
          type,
          id,
          JSON.stringify(value, BufferJSON.replacer),
        ]),
      );
      await pool.query({
        name: "set",
        text: `insert into bare_keys select $1, * from unnest($2::text[], $3::text[], $4::text[])
          on conflict (phone, type, id) do update set value = excluded.value`,
        values: [phone, ...[0, 1, 2].map((column) => rows.map((row) => row[column]))],
      });
    },
  };
}

async function connect(phone: string): Promise<void> {
  const socket = makeWASocket({
    waWebSocketUrl: WHATSAPP_WS_URL,
    auth: { creds: pairedCreds(phone), keys: makeCacheableSignalKeyStore(keysOf(phone), logger) },
    logger,
    markOnlineOnConnect: false,
    syncFullHistory: false,
  });
  await socket.waitForConnectionUpdate(async ({ connection }) => connection === "open");
  sockets.push(socket);
}

/** Like the product, a socket waits for one message's acknowledgement before it sends the next. */
async function send(socket: WASocket, phones: string[], text: string): Promise<void> {
  for (const phone of phones) {
    const acknowledged = new Promise((resolve) => socket.ws.once("CB:ack,class:message", resolve));
    await socket.sendMessage(phoneJid(phone), { text, linkPreview: null });
    await acknowledged;
  }
}

process.on("message", async (order: { connect?: string[]; to?: string[][]; text: string }) => {
  if (order.connect) for (const phone of order.connect) await connect(phone);
  else if (order.to) await Promise.all(order.to.map((to, at) => send(sockets[at], to, order.text)));
  else return;
  process.send("done");
});

silenceLibsignal();
await pool.query(`create table if not exists bare_keys (
  phone text, type text, id text, value text, primary key (phone, type, id))`);
console.log("Baileys is running.");
