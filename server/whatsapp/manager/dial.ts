import type { Channel, ChannelEvent, CloseReason, Connection } from "../channel.ts";
import { between, within } from "../waiting.ts";
import type { Timing } from "./timing.ts";

export type Heard = Exclude<ChannelEvent, { type: "closed" }>;

/** One connection, from dialling until it is closed. */
export interface Call {
  /** Never rejects. */
  ended: Promise<CloseReason>;
  /** Closes the connection and makes `ended` give this reason. */
  hangUp(reason: CloseReason): void;
}

/** Connects under a deadline and a watchdog, so that a hung or deaf socket ends as a lost one. */
export function dial(
  channel: Channel,
  numberId: string,
  timing: Timing,
  hear: (event: Heard, connection: Connection) => Promise<void>,
): Call {
  const ended = Promise.withResolvers<CloseReason>();
  const made = Promise.withResolvers<Connection>();
  let timer: NodeJS.Timeout | undefined;
  let over = false;

  function after(milliseconds: number, action: () => void): void {
    clearTimeout(timer);
    if (!over) timer = setTimeout(action, milliseconds);
  }

  function end(reason: CloseReason, closing: () => Promise<unknown>): void {
    if (over) return;
    over = true;
    clearTimeout(timer);
    const finish = (): void => ended.resolve(reason);
    within(timing.closeMs, closing()).then(finish, finish);
  }

  function hangUp(reason: CloseReason): void {
    end(reason, async () => (await made.promise).close());
  }

  function watch(connection: Connection): void {
    after(between(0.75, 1.25) * timing.pingEveryMs, () => {
      const silentMs = connection.silentMs?.() ?? Infinity;
      if (silentMs < 0.75 * timing.pingEveryMs) return watch(connection);
      within(timing.pingMs, connection.ping()).then(
        () => watch(connection),
        () => hangUp("lost"),
      );
    });
  }

  async function receive(event: ChannelEvent, connection: Connection): Promise<void> {
    if (event.type === "closed") return end(event.reason, async () => {});
    // What was received must still be heard while closing: WhatsApp may not say it again.
    if (over && (event.type === "qr" || event.type === "open")) return;
    if (event.type === "qr") after(timing.qrMs, () => hangUp("qr_expired"));
    if (event.type === "open") watch(connection);
    await hear(event, connection);
  }

  after(timing.connectMs, () => hangUp("lost"));
  made.promise.catch(() => hangUp("lost"));
  made.resolve(
    channel.connect(numberId, (event) => {
      const heard = made.promise.then((connection) => receive(event, connection));
      heard.catch(() => hangUp("lost"));
      return heard;
    }),
  );
  return { ended: ended.promise, hangUp };
}
