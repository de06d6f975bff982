import { between, within } from "#server/platform/waiting";
import type { Channel, ChannelEvent, CloseReason, Connection } from "./channel.ts";
import type { Timing } from "./timing.ts";

export type LiveEvent = Exclude<ChannelEvent, { type: "closed" }>;

/** One connection, from the start of connecting until it is closed. */
export interface WatchedConnection {
  /** Never rejects. */
  ended: Promise<CloseReason>;
  /** Closes the connection and makes `ended` give this reason. */
  close(reason: CloseReason): void;
}

/** Connects with a deadline and regular pings, so that a socket that hangs ends as `lost`. */
export function watchConnection(
  channel: Channel,
  numberId: string,
  timing: Timing,
  onEvent: (event: LiveEvent, connection: Connection) => Promise<void>,
): WatchedConnection {
  const ended = Promise.withResolvers<CloseReason>();
  const connected = Promise.withResolvers<Connection>();
  let timer: NodeJS.Timeout | undefined;
  let hasEnded = false;

  function setTimer(milliseconds: number, action: () => void): void {
    clearTimeout(timer);
    if (!hasEnded) timer = setTimeout(action, milliseconds);
  }

  function end(reason: CloseReason, closing: () => Promise<unknown>): void {
    if (hasEnded) return;
    hasEnded = true;
    clearTimeout(timer);
    const finish = (): void => ended.resolve(reason);
    within(timing.closeMs, closing()).then(finish, finish);
  }

  function close(reason: CloseReason): void {
    end(reason, async () => (await connected.promise).close());
  }

  function schedulePing(connection: Connection): void {
    setTimer(between(0.75, 1.25) * timing.pingEveryMs, () => {
      const silentMs = connection.silentMs?.() ?? Infinity;
      if (silentMs < 0.75 * timing.pingEveryMs) return schedulePing(connection);
      within(timing.pingMs, connection.ping()).then(
        () => schedulePing(connection),
        () => close("lost"),
      );
    });
  }

  async function receive(event: ChannelEvent, connection: Connection): Promise<void> {
    if (event.type === "closed") return end(event.reason, async () => {});
    // Messages and receipts are still handled while closing: WhatsApp may not repeat them.
    if (hasEnded && (event.type === "qr" || event.type === "open")) return;
    if (event.type === "qr") setTimer(timing.qrMs, () => close("qr_expired"));
    if (event.type === "open") schedulePing(connection);
    await onEvent(event, connection);
  }

  setTimer(timing.connectMs, () => close("lost"));
  connected.promise.catch(() => close("lost"));
  connected.resolve(
    channel.connect(numberId, (event) => {
      const handled = connected.promise.then((connection) => receive(event, connection));
      handled.catch(() => close("lost"));
      return handled;
    }),
  );
  return { ended: ended.promise, close };
}
