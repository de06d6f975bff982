import type { BinaryNode, WASocket } from "@whiskeysockets/baileys";

/** Baileys has no event for the server's acknowledgement of a message that we sent. */
export function onServerAck(socket: WASocket, hear: (id: string, error?: string) => void): void {
  socket.ws.on("CB:ack,class:message", ({ attrs }: BinaryNode) =>
    hear(attrs.id ?? "", attrs.error),
  );
}

/** In Baileys' own event for receipts, a late "delivered" can overwrite a "read". */
export function onReceipt(socket: WASocket, hear: (stanza: BinaryNode) => void): void {
  socket.ws.on("CB:receipt", hear);
}

/** Baileys does not tell when it last heard from the server. */
export function onAnyFrame(socket: WASocket, hear: () => void): void {
  socket.ws.on("frame", hear);
}
