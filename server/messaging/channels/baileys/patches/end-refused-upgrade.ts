import type { WASocket } from "@whiskeysockets/baileys";

/** Baileys listens for a refused WebSocket upgrade and then does nothing, so it hangs. */
export function endRefusedUpgrade(socket: WASocket): void {
  socket.ws.on("unexpected-response", (_request, response: { statusCode: number }) => {
    void socket.end(new Error(`the upgrade was refused with HTTP ${response.statusCode}`));
  });
}
