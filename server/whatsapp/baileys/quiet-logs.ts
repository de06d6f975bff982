import type { SocketConfig } from "@whiskeysockets/baileys";
import type { Logger } from "../../platform/log.ts";

const LIBSIGNAL_LINES =
  /^((Closing|Opening|Migrating|Removing old closed|Closing open|V1) session|Session (already|error)|Decrypted message with closed|Failed to decrypt message with any)/;

const FILTERED = Symbol("filtered");

/** libsignal prints whole sessions, private keys included, and has no setting to stop it. */
export function silenceLibsignal(): void {
  for (const level of ["info", "warn", "error"] as const) {
    const print = console[level];
    if (FILTERED in print) continue;
    const filter = (...parts: unknown[]): void => {
      if (typeof parts[0] !== "string" || !LIBSIGNAL_LINES.test(parts[0])) print(...parts);
    };
    console[level] = Object.assign(filter, { [FILTERED]: true });
  }
}

/** Baileys logs phones, stanzas and keys. Only the words of its warnings and errors get through. */
export function baileysLogger(log: Logger): SocketConfig["logger"] {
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
