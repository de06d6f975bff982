import { AsyncLocalStorage } from "node:async_hooks";
import {
  type BinaryNode,
  cleanMessage,
  decodeMessageNode,
  getBinaryNodeChildren,
  proto,
  unpadRandomMax16,
  type WAMessage,
  type WASocket,
} from "@whiskeysockets/baileys";

/**
 * Baileys reports a message only after it has spent the key and told WhatsApp, when a crash would
 * lose it for good. This calls `store` from inside the decryption. Until `store` succeeds, WhatsApp
 * keeps the message and the key still opens it.
 */
export function hearWhileDecrypting(
  socket: WASocket,
  store: (message: WAMessage) => Promise<void>,
): void {
  const { signalRepository, authState, ws } = socket;
  // Bound here, or whatever `store` starts would count as part of the keys' transaction.
  const storeOutside = AsyncLocalStorage.bind(store);
  const stanzas = new WeakMap<Uint8Array, BinaryNode>();
  ws.prependListener("CB:message", (stanza: BinaryNode) => {
    for (const { content } of getBinaryNodeChildren(stanza, "enc")) {
      if (content instanceof Uint8Array) stanzas.set(content, stanza);
    }
  });

  const requireOpen = (): void => {
    if (!ws.isOpen) throw new Error("the connection has closed");
  };
  const decrypt = signalRepository.decryptMessage;
  // Sending takes the same lock, so that neither overwrites the other's ratchet.
  signalRepository.decryptMessage = (sealed) =>
    authState.keys.transaction(async () => {
      requireOpen();
      const padded = await decrypt(sealed);
      const stanza = stanzas.get(sealed.ciphertext);
      const message = stanza && decode(socket, stanza, padded);
      try {
        if (message) await storeOutside(message);
      } catch {
        // Hanging up is the only way to keep Baileys from acknowledging.
        void socket.end(new Error("a message could not be stored"));
      }
      requireOpen();
      return padded;
    }, authState.creds.me?.id ?? "");
}

/** Null when what was decrypted is not a well-formed message. */
function decode(socket: WASocket, stanza: BinaryNode, padded: Uint8Array): WAMessage | null {
  const { id = "", lid = "" } = socket.user ?? {};
  try {
    const content = proto.Message.decode(unpadRandomMax16(padded));
    const { fullMessage } = decodeMessageNode(stanza, id, lid);
    fullMessage.message = content.deviceSentMessage?.message ?? content;
    cleanMessage(fullMessage, id, lid);
    return fullMessage;
  } catch {
    return null;
  }
}
