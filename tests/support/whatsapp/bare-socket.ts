import { initAuthCreds, makeWASocket } from "@whiskeysockets/baileys";
import { pino } from "pino";
import { onTestFinished } from "vitest";
import { networkOf } from "#server/messaging/channels/baileys/network";
import { endSocket } from "#server/messaging/channels/baileys/patches/close-deaf-socket";
import { useServer } from "../use-server.ts";
import { pairedCreds } from "./identities.ts";
import { startWhatsApp } from "./server.ts";
import { keysInMemory } from "./signal.ts";

let phones = 0;
export const anyPhone = () => `+96656${1_000_000 + ++phones}`;

/**
 * Baileys as it is published, on the loopback server. A patch's tests show on such a socket that the
 * fault is still there, and that the patch mends it.
 */
export function useBareBaileys() {
  const whatsapp = useServer(startWhatsApp);

  function dial(creds, { patch = () => {}, ...options } = {}) {
    const { url } = whatsapp.server;
    const network = networkOf({ WHATSAPP_WS_URL: url, WHATSAPP_PROXY_URLS: [] }, "");
    const socket = makeWASocket({
      ...network,
      waWebSocketUrl: url,
      auth: { creds, keys: keysInMemory() },
      logger: pino({ level: "silent" }),
      markOnlineOnConnect: false,
      ...options,
    });
    const updates = [];
    const closed = Promise.withResolvers();
    socket.ev.on("connection.update", (update) => {
      updates.push(update);
      if (update.connection === "close") closed.resolve(update.lastDisconnect.error);
    });
    onTestFinished(() => endSocket(socket, closed.promise));
    patch(socket);
    return {
      socket,
      network,
      closed: closed.promise,
      isClosed: () => updates.some(({ connection }) => connection === "close"),
      qrCodes: () => updates.flatMap(({ qr }) => qr ?? []),
      /** Resolves once the server has read all that was written before, and answered it. */
      roundTrip: () => socket.query({ tag: "iq", attrs: { type: "get", xmlns: "w:p" } }),
    };
  }

  return {
    whatsapp,
    dial: (options) => dial(initAuthCreds(), options),
    async unlinked(options) {
      const client = dial(initAuthCreds(), options);
      await client.socket.waitForConnectionUpdate(async ({ qr }) => Boolean(qr));
      return { ...client, pairing: whatsapp.server.pairing(client.qrCodes()[0]) };
    },
    async linked(options) {
      const phone = anyPhone();
      const creds = pairedCreds(phone);
      creds.me.name = "أم فهد";
      const client = dial(creds, options);
      await client.socket.waitForConnectionUpdate(async ({ connection }) => connection === "open");
      return { ...client, phone, account: whatsapp.server.account(phone) };
    },
  };
}
