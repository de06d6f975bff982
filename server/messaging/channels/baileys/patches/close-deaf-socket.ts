import type { WASocket } from "@whiskeysockets/baileys";

const GOODBYE_MS = 1000;

/** Baileys waits half a minute for a deaf server to agree to close. This waits a second. */
export async function endSocket(socket: WASocket, closed: Promise<unknown>): Promise<void> {
  const client = socket.ws as unknown as { socket: { terminate(): void } | null };
  const deadline = setTimeout(() => client.socket?.terminate(), GOODBYE_MS);
  void socket.end(undefined);
  await closed;
  clearTimeout(deadline);
}
