import type { WASocket } from "@whiskeysockets/baileys";

/**
 * Nothing awaits Baileys' handlers, so one malformed stanza would be an unhandled rejection and end
 * the process. This covers the handlers that are on the socket when it is called.
 */
export function containFailures(socket: WASocket, report: (error: unknown) => void): void {
  for (const event of socket.ws.eventNames()) {
    const handlers = socket.ws.listeners(event);
    socket.ws.removeAllListeners(event);
    for (const handler of handlers) {
      socket.ws.on(event, async (...args) => {
        try {
          await handler(...args);
        } catch (error) {
          report(error);
          // No frame can be decrypted after one that was not.
          if (event === "message") void socket.end(new Error("a frame was unreadable"));
        }
      });
    }
  }
}
