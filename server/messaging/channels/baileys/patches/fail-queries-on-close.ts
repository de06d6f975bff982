import type { WASocket } from "@whiskeysockets/baileys";

/** Baileys lets unanswered queries wait out their minute, which holds the closed socket in memory. */
export function failQueriesOnClose(socket: WASocket): void {
  socket.registerSocketEndHandler(() => {
    socket.ws.emit("error", new Error("the connection has closed"));
  });
}
