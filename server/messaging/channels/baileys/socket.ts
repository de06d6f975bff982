import {
  makeWASocket,
  type SocketConfig,
  type WASocket,
  type WAVersion,
} from "@whiskeysockets/baileys";
import type { Logger } from "#server/platform/log";
import type { Network } from "./network.ts";
import { acknowledgeIgnored, isIgnoredChat } from "./patches/acknowledge-ignored.ts";
import { containFailures } from "./patches/contain-failures.ts";
import { endOnPasskeyRequest } from "./patches/end-on-passkey-request.ts";
import { endRefusedUpgrade } from "./patches/end-refused-upgrade.ts";
import { failQueriesOnClose } from "./patches/fail-queries-on-close.ts";
import { flushOnClose } from "./patches/flush-on-close.ts";
import { forgetRecentMessages } from "./patches/forget-recent-messages.ts";
import { withoutBaileysToken } from "./patches/reporting-token.ts";
import { silenceLibsignal } from "./patches/silence-libsignal.ts";
import { spareKeyChecks } from "./patches/spare-key-checks.ts";
import { stayOffline } from "./patches/stay-offline.ts";

interface SocketOptions extends Pick<SocketConfig, "auth" | "getMessage"> {
  /** Undefined dials WhatsApp itself. */
  url?: string;
  version: string;
  network: Network;
}

/** Dials at once. */
export function openSocket(
  log: Logger,
  { url, version, network, ...own }: SocketOptions,
): WASocket {
  silenceLibsignal();
  spareKeyChecks();
  // The browser's name stays Baileys' own: WhatsApp ignores pairing codes from a branded one.
  const socket = makeWASocket({
    ...own,
    ...network,
    ...withoutBaileysToken,
    ...(url && { waWebSocketUrl: url }),
    version: version.split(".").map(Number) as WAVersion,
    logger: quietLogger(log),
    // The manager keeps the deadlines. Baileys' own takes three stack traces for every frame.
    connectTimeoutMs: 0,
    // Being online would silence the notifications on the owner's phone.
    markOnlineOnConnect: false,
    syncFullHistory: false,
    // `history.ts` reads it instead.
    shouldSyncHistoryMessage: () => false,
    shouldIgnoreJid: isIgnoredChat,
    transactionOpts: { maxCommitRetries: 3, delayBetweenTriesMs: 500 },
  });
  acknowledgeIgnored(socket);
  containFailures(socket, (err) => log.warn({ err }, "Baileys could not handle a stanza"));
  endOnPasskeyRequest(socket);
  endRefusedUpgrade(socket);
  flushOnClose(socket);
  failQueriesOnClose(socket);
  forgetRecentMessages(socket);
  stayOffline(socket);
  return socket;
}

/** Baileys logs phones, stanzas and keys. Only the words of its warnings and errors get through. */
function quietLogger(log: Logger): SocketConfig["logger"] {
  const ignore = (): void => {};
  const report = (detail: unknown, words: unknown = detail): void => {
    if (typeof words === "string") log.debug(`Baileys: ${words.replace(/\d{6,}/g, "#")}`);
  };
  const logger = {
    level: "warn",
    child: () => logger,
    trace: ignore,
    debug: ignore,
    info: ignore,
    warn: report,
    error: report,
  };
  return logger;
}
