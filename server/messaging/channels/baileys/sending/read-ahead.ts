import { jidDecode, type WASocket } from "@whiskeysockets/baileys";
import { timerNames } from "../chat-timers.ts";
import { keyName } from "../keys/auth-state.ts";
import type { Keyring } from "../keys/keyring.ts";
import type { Recipient } from "./recipient.ts";

/**
 * Brings what a message to this recipient will need into the keyring's cache. Baileys asks for each
 * key by itself, which would take a trip to the database each.
 */
export async function readAhead(
  socket: WASocket,
  keyring: Keyring,
  recipient: Recipient,
): Promise<void> {
  const { phoneJid, lid = phoneJid } = recipient;
  const address = socket.signalRepository.jidToSignalProtocolAddress(lid);
  await keyring.read([
    ...timerNames(recipient),
    keyName("lid-mapping", jidDecode(phoneJid)?.user ?? ""),
    keyName("session", address),
    keyName("identity-key", address),
    keyName("tctoken", lid),
  ]);
}
