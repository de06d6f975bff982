import { Agent } from "node:https";
import { connect } from "node:net";
import {
  makeWASocket,
  proto,
  type SocketConfig,
  type WASocket,
  type WAVersion,
} from "@whiskeysockets/baileys";
import type { Config } from "../../platform/config.ts";
import type { Logger } from "../../platform/log.ts";
import { baileysLogger, silenceLibsignal } from "./quiet-logs.ts";

const { INITIAL_BOOTSTRAP, NON_BLOCKING_DATA } = proto.HistorySync.HistorySyncType;
const GOODBYE_MS = 1000;

/** Dials at once: `WHATSAPP_WS_URL` if it is set, and otherwise WhatsApp. */
export function openSocket(
  { WHATSAPP_WS_URL: url, WHATSAPP_VERSION: version }: Config,
  log: Logger,
  own: Pick<SocketConfig, "auth" | "getMessage">,
): WASocket {
  silenceLibsignal();
  // The browser's name stays Baileys' own: WhatsApp ignores pairing codes from a branded one.
  const socket = makeWASocket({
    ...own,
    ...(url && { waWebSocketUrl: url }),
    ...(url?.startsWith("ws:") && { fetchAgent: plainAgent(new URL(url)) }),
    ...(version && { version: version.split(".").map(Number) as WAVersion }),
    logger: baileysLogger(log),
    // The manager keeps the deadlines. Baileys' own takes three stack traces for every frame.
    connectTimeoutMs: 0,
    // Being online would silence the notifications on the owner's phone.
    markOnlineOnConnect: false,
    syncFullHistory: false,
    // These two bring the first LID mappings. Accepting RECENT would hold events back for 20 s.
    shouldSyncHistoryMessage: ({ syncType }) =>
      [INITIAL_BOOTSTRAP, NON_BLOCKING_DATA].includes(Number(syncType)),
    shouldIgnoreJid: (jid) => /@(g\.us|broadcast|newsletter)$/.test(jid),
    transactionOpts: { maxCommitRetries: 3, delayBetweenTriesMs: 500 },
  });
  containFailures(socket, log);

  // Baileys listens for a refused upgrade and then does nothing, which leaves it connecting.
  socket.ws.on("unexpected-response", (_request, response: { statusCode: number }) => {
    void socket.end(new Error(`the upgrade was refused with HTTP ${response.statusCode}`));
  });
  socket.registerSocketEndHandler(() => {
    // Closing would discard messages that were acknowledged but are still buffered.
    socket.ev.flush();
    // Unanswered queries would otherwise hold the socket in memory for another minute.
    socket.ws.emit("error", new Error("the connection has closed"));
  });
  return socket;
}

/** Closes politely, but does not wait half a minute for a server that has gone deaf. */
export async function endSocket(socket: WASocket, closed: Promise<void>): Promise<void> {
  const client = socket.ws as unknown as { socket: { terminate(): void } | null };
  const patience = setTimeout(() => client.socket?.terminate(), GOODBYE_MS);
  void socket.end(undefined);
  await closed;
  clearTimeout(patience);
}

/** Nothing awaits Baileys' handlers, so one malformed stanza would be an unhandled rejection. */
function containFailures(socket: WASocket, log: Logger): void {
  for (const event of socket.ws.eventNames()) {
    const handlers = socket.ws.listeners(event);
    socket.ws.removeAllListeners(event);
    for (const handler of handlers) {
      socket.ws.on(event, async (...args) => {
        try {
          await handler(...args);
        } catch (err) {
          log.warn({ err }, "Baileys could not handle what WhatsApp sent");
          // No frame can be decrypted after one that was not.
          if (event === "message") void socket.end(new Error("a frame was unreadable"));
        }
      });
    }
  }
}

/** A server without TLS is a local stand-in: uploads go to it too, whatever host it names. */
function plainAgent({ hostname, port }: URL): Agent {
  return Object.assign(new Agent(), {
    createConnection: () => connect(Number(port || 80), hostname.replace(/^\[|\]$/g, "")),
  });
}
