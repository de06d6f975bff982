import {
  type AuthenticationCreds,
  type AuthenticationState,
  BufferJSON,
  initAuthCreds,
  proto,
  type SignalDataTypeMap,
} from "@whiskeysockets/baileys";
import type { Entries, Keyring } from "./keyring.ts";

const CREDS = "creds";

/** The name on the keyring of one of Baileys' keys. */
export function keyName(type: string, id: string): string {
  return `${type}:${id}`;
}

/** Baileys' credentials and Signal keys on a keyring. A number that never paired starts afresh. */
export async function readAuthState(keyring: Keyring): Promise<AuthenticationState> {
  const stored = (await keyring.read([CREDS])).get(CREDS);
  return {
    creds: stored ? JSON.parse(stored, BufferJSON.reviver) : initAuthCreds(),
    keys: {
      async get(type, ids) {
        const entries = await keyring.read(ids.map((id) => keyName(type, id)));
        const found: Record<string, SignalDataTypeMap[typeof type]> = {};
        for (const id of ids) {
          const text = entries.get(keyName(type, id));
          if (!text) continue;
          const value = JSON.parse(text, BufferJSON.reviver);
          found[id] =
            type === "app-state-sync-key"
              ? proto.Message.AppStateSyncKeyData.fromObject(value)
              : value;
        }
        return found;
      },
      set(data) {
        const entries: Entries = new Map();
        for (const [type, values] of Object.entries(data)) {
          for (const [id, value] of Object.entries(values)) {
            entries.set(
              keyName(type, id),
              value ? JSON.stringify(value, BufferJSON.replacer) : null,
            );
          }
        }
        return keyring.write(entries);
      },
    },
  };
}

/** `registered` stays false after a QR, and `me` is set as soon as a pairing code is asked for. */
export function isPaired(creds: AuthenticationCreds): boolean {
  return Boolean(creds.account);
}

/** Nothing is stored before pairing, so an abandoned attempt cannot spoil the next. */
export async function saveCreds(keyring: Keyring, creds: AuthenticationCreds): Promise<void> {
  if (!isPaired(creds)) return;
  await keyring.write(new Map([[CREDS, JSON.stringify(creds, BufferJSON.replacer)]]));
}
