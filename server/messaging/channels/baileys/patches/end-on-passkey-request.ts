import type { WASocket } from "@whiskeysockets/baileys";

export class PasskeyRequested extends Error {}

/** Baileys cannot answer a request for a passkey, and would go on showing codes that cannot link. */
export function endOnPasskeyRequest(socket: WASocket): void {
  socket.ws.on("CB:notification,type:passkey_prologue_request", () => {
    if (socket.authState.creds.account) return;
    void socket.end(new PasskeyRequested("WhatsApp asked for a passkey"));
  });
}
