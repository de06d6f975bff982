import type { WASocket } from "@whiskeysockets/baileys";
import type { Logger } from "#server/platform/log";
import type { Keyring } from "./keys/keyring.ts";
import { download, type Network } from "./network.ts";
import { type Download, onSaltMayHaveChanged, readSaltChanges } from "./patches/account-salt.ts";

// Each is stored in base64. The app state's is the newer, and is empty once it has been cleared.
const FROM_HISTORY = "salt:history";
const FROM_APP_STATE = "salt:app-state";
const APP_STATE_VERSION = "salt:app-state-version";

/** The secret that keys the account's first-contact tokens, if its phone has shared one. */
export async function readSalt(keyring: Keyring): Promise<Buffer | undefined> {
  const stored = await keyring.read([FROM_APP_STATE, FROM_HISTORY]);
  const text = stored.get(FROM_APP_STATE) ?? stored.get(FROM_HISTORY);
  return text ? Buffer.from(text, "base64") : undefined;
}

export function rememberHistorySalt(keyring: Keyring, salt: Uint8Array): Promise<void> {
  return keyring.write(new Map([[FROM_HISTORY, Buffer.from(salt).toString("base64")]]));
}

/** Keeps the salt in step with the app state, which also gives it to a number that missed it. */
export function followSalt(
  socket: WASocket,
  { keyring, network, log }: { keyring: Keyring; network: Network; log: Logger },
): void {
  const fetchBlob: Download = (blob) => download(network, blob, "md-app-state");
  async function catchUp(): Promise<void> {
    if (!socket.authState.creds.myAppStateKeyId) return;
    const since = Number((await keyring.read([APP_STATE_VERSION])).get(APP_STATE_VERSION));
    const { version, salt } = await readSaltChanges(socket, fetchBlob, since);
    const entries = new Map([[APP_STATE_VERSION, String(version)]]);
    if (salt !== undefined) entries.set(FROM_APP_STATE, Buffer.from(salt ?? []).toString("base64"));
    await keyring.write(entries);
  }

  let last = Promise.resolve();
  onSaltMayHaveChanged(socket, () => {
    last = last.then(catchUp).catch((err: unknown) => {
      if (socket.ws.isOpen) log.warn({ err }, "the account's salt could not be read");
    });
  });
}
