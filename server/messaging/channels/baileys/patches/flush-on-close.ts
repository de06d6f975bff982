import type { WASocket } from "@whiskeysockets/baileys";

/** On closing, Baileys discards messages that it has acknowledged but still holds in its buffer. */
export function flushOnClose(socket: WASocket): void {
  socket.registerSocketEndHandler(() => void socket.ev.flush());
}
