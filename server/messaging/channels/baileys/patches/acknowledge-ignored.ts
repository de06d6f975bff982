import type { BinaryNode, WASocket } from "@whiskeysockets/baileys";

/** Groups, statuses, broadcast lists and channels. */
export function isIgnoredChat(jid: string): boolean {
  return /@(g\.us|broadcast|newsletter)$/.test(jid);
}

/**
 * Baileys refuses an ignored chat's message with error 500, which can freeze the queue of offline
 * messages. It does not answer a `<status>` at all, which brings a disconnect. This acknowledges
 * both plainly and decrypts neither.
 */
export function acknowledgeIgnored(socket: WASocket): void {
  const { ws } = socket;
  // It fails only on a socket that is closing, and then the stanza comes again.
  const acknowledge = (stanza: BinaryNode) => socket.sendMessageAck(stanza).catch(() => {});
  const handlers = ws.listeners("CB:message");
  ws.removeAllListeners("CB:message");
  ws.on("CB:message", (stanza: BinaryNode) =>
    isIgnoredChat(stanza.attrs.from ?? "")
      ? acknowledge(stanza)
      : Promise.all(handlers.map((handler) => handler(stanza))),
  );
  ws.on("CB:status", acknowledge);
}
