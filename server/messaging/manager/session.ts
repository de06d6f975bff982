import type { Context } from "#server/platform/context";
import { emit } from "#server/platform/signals";
import { between, retry, sleep, within } from "#server/platform/waiting";
import type { StopReason } from "#shared/messaging/numbers";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import type { Channel, CloseReason, Connection } from "./channel.ts";
import type { InboundEvent } from "./clean-event.ts";
import type { Lease } from "./lease.ts";
import type { ServeNumber } from "./open-number.ts";
import { publishEvent } from "./publish-event.ts";
import * as state from "./record-state.ts";
import type { HeldNumber } from "./share-numbers.ts";
import { numberDropped } from "./signals.ts";
import { isCausedByMessage } from "./storage-errors.ts";
import type { Timing } from "./timing.ts";
import { type LiveEvent, type WatchedConnection, watchConnection } from "./watch-connection.ts";

/** Somebody is waiting on a link or a logout, so neither is tried for ever. */
const MAX_LINK_TRIES = 4;

export interface SessionOptions {
  ctx: Context;
  channel: Channel;
  lease: Lease;
  timing: Timing;
  serve: ServeNumber;
}

/** The state of the current connection. */
interface Attempt {
  watched: WatchedConnection;
  closing: AbortController;
  /** Set at the first QR, and at opening. */
  linking?: Connection;
  open?: Connection;
  serving?: Promise<void>;
}

/** Keeps one number connected for as long as this worker holds it. Its errors reach no other. */
export class Session {
  readonly done: Promise<void>;
  readonly #options: SessionOptions;
  readonly #holder: state.Holder;
  readonly #stopped = new AbortController();
  /** The ids of messages that failed once while the database was working. */
  readonly #suspectMessages = new Set<string>();
  #requested: HeldNumber;
  #attempt?: Attempt;
  #eventQueue: Promise<void> = Promise.resolve();
  #failures = 0;
  #reportedDown = false;

  constructor(options: SessionOptions, number: HeldNumber, delayMs: number) {
    this.#options = options;
    this.#requested = number;
    this.#holder = { numberId: number.id, workerId: options.lease.workerId };
    this.done = this.#run(delayMs);
  }

  /** Takes the number's latest row, and acts on a request for a pairing code or to unlink. */
  update(number: HeldNumber): void {
    this.#requested = number;
    const attempt = this.#attempt;
    if (attempt && (number.status === "unlinked" || number.pairingPhone)) {
      void this.#enqueue(() => this.#carryOutRequest(attempt));
    }
  }

  /** Lets the message being sent finish, unless the lease is lost. */
  async stop(): Promise<void> {
    this.#stopped.abort();
    const attempt = this.#attempt;
    if (attempt && this.#options.lease.held) await this.#finishSending(attempt);
    attempt?.closing.abort();
    attempt?.watched.close("lost");
    await this.done;
  }

  async #run(delayMs: number): Promise<void> {
    const { ctx, timing } = this.#options;
    const { signal } = this.#stopped;
    await sleep(delayMs, signal);
    while (!signal.aborted) {
      let reason: CloseReason = "lost";
      try {
        const number = await state.readHeld(ctx, this.#holder);
        if (!number || signal.aborted) return;
        reason = await this.#connect(number);
        if (signal.aborted || !(await this.#handleClose(number, reason))) return;
      } catch (err) {
        this.#failures++;
        ctx.log.warn({ err, ...this.#holder }, "a number could not be connected");
      }
      if (reason === "restart" && this.#failures <= 2) continue;
      const longest = Math.min(timing.firstRetryMs * 2 ** (this.#failures - 1), timing.lastRetryMs);
      await sleep(between(longest / 2, longest), signal);
    }
  }

  async #connect(number: WhatsAppNumber): Promise<CloseReason> {
    const { ctx, channel, timing } = this.#options;
    const startedAt = performance.now();
    this.#requested = number;
    const attempt: Attempt = {
      closing: new AbortController(),
      watched: watchConnection(channel, number.id, timing, (event, connection) =>
        event.type === "qr" || event.type === "open"
          ? this.#enqueue(() => this.#handleQrOrOpen(attempt, number, event, connection))
          : this.#storeEvent(number, event),
      ),
    };
    this.#attempt = attempt;
    const reason = await attempt.watched.ended;
    this.#attempt = undefined;
    attempt.closing.abort();
    ctx.log.info({ ...this.#holder, reason }, "a number's connection ended");
    await this.#eventQueue;
    await attempt.serving;
    const wasStable = attempt.open && performance.now() - startedAt > timing.steadyMs;
    this.#failures = wasStable ? 1 : this.#failures + 1;
    return reason;
  }

  /** Records the end of a connection, and tells whether to reconnect. */
  async #handleClose(before: WhatsAppNumber, reason: CloseReason): Promise<boolean> {
    const { ctx, channel, timing } = this.#options;
    const number = await state.readHeld(ctx, this.#holder);
    if (!number) return false;
    // A number that links again tries its old keys first. Once they are refused, it gets a QR.
    const hadOldKeys = reason === "logged_out" && number.status === "linking";
    if (hadOldKeys) await channel.forget(number.id);
    const isTemporary = hadOldKeys || reason === "lost" || reason === "restart";
    const isLinked = number.status === "connecting" || number.status === "connected";
    if (isTemporary && (isLinked || this.#failures < MAX_LINK_TRIES)) {
      await state.recordDown(ctx, this.#holder);
      const downFor = ctx.clock.now().getTime() - (number.downSince?.getTime() ?? Infinity);
      if (isLinked && downFor > timing.droppedMs && !this.#reportedDown) {
        this.#reportedDown = true;
        await emit(ctx, numberDropped, { number, reason: "unreachable" });
      }
      return true;
    }
    const stop: StopReason = isTemporary ? "unreachable" : reason;
    const keysAreVoid = stop === "logged_out" || (stop === "qr_expired" && !before.phone);
    if (keysAreVoid || number.status === "unlinked") await channel.forget(number.id);
    if (number.status === "unlinked") await state.recordLogout(ctx, this.#holder);
    else await state.recordStop(ctx, this.#holder, stop);
    return false;
  }

  /** Rejects for a message that could not be stored, so that WhatsApp delivers it again. */
  async #storeEvent(number: WhatsAppNumber, event: InboundEvent): Promise<void> {
    if (this.#requested.status === "unlinked") return;
    const { ctx, timing } = this.#options;
    const id = event.type === "message" ? event.message.id : event.type === "contacts" && event.id;
    let deliverAgain = false;
    await this.#enqueue(async () => {
      try {
        await retry(() => publishEvent(ctx, number, event), timing.storeBackoff);
        if (id) this.#suspectMessages.delete(id);
      } catch (err) {
        deliverAgain = id !== false && !(await this.#givesUpOn(id, err));
        throw err;
      }
    });
    if (deliverAgain) throw new Error("a message could not be stored");
  }

  /**
   * An outage may last any number of connections. A message that fails on two while the database
   * is working is itself the cause, and is dropped so that it cannot keep the number down.
   */
  async #givesUpOn(id: string, error: unknown): Promise<boolean> {
    const { ctx } = this.#options;
    if (!(await isCausedByMessage(ctx, error))) return false;
    if (!this.#suspectMessages.delete(id)) {
      this.#suspectMessages.add(id);
      return false;
    }
    ctx.log.error(this.#holder, "a message that can never be stored was dropped");
    return true;
  }

  async #handleQrOrOpen(
    attempt: Attempt,
    number: WhatsAppNumber,
    event: Exclude<LiveEvent, InboundEvent>,
    connection: Connection,
  ): Promise<void> {
    const { ctx, lease, serve } = this.#options;
    if (event.type === "qr") {
      // A QR for a number that was linked means that its keys are gone.
      if (number.status !== "linking") return attempt.watched.close("logged_out");
      attempt.linking = connection;
      await retry(() => state.recordQr(ctx, this.#holder, event.qr));
    } else {
      attempt.open = connection;
      this.#reportedDown = false;
      const opened = await retry(() => state.recordOpen(ctx, this.#holder, event.phone)).catch(
        (error: unknown) => {
          attempt.watched.close("lost");
          throw error;
        },
      );
      if (opened && !attempt.serving) {
        attempt.serving = serve({
          number: opened,
          workerId: lease.workerId,
          connection,
          closing: attempt.closing.signal,
          held: () => lease.held,
        });
      }
    }
    await this.#carryOutRequest(attempt);
  }

  async #carryOutRequest(attempt: Attempt): Promise<void> {
    const { ctx, timing } = this.#options;
    const { linking, open } = attempt;
    const { status, pairingPhone: phone, pairingCode } = this.#requested;
    if (attempt !== this.#attempt) return;
    if (status === "unlinked" && (open || linking)) {
      await this.#finishSending(attempt);
      if (open) await within(timing.pingMs, open.logout()).catch(() => {});
      attempt.watched.close("logged_out");
    } else if (linking && !open && phone && !pairingCode) {
      // What `update` was given may be older than the code or refusal that was just stored.
      const latest = await state.readHeld(ctx, this.#holder);
      if (latest?.pairingPhone !== phone || latest.pairingCode) return;
      const code = await within(timing.pingMs, linking.requestPairingCode(phone)).catch(() => null);
      await state.recordPairingCode(ctx, this.#holder, phone, code);
    }
  }

  async #finishSending({ closing, serving }: Attempt): Promise<void> {
    closing.abort();
    if (serving) await within(this.#options.timing.finishMs, serving).catch(() => {});
  }

  /** One event at a time, so that a guest's second reply never overtakes the first. */
  #enqueue(work: () => Promise<void>): Promise<void> {
    this.#eventQueue = this.#eventQueue.then(work).catch((err: unknown) => {
      this.#options.ctx.log.error({ err, ...this.#holder }, "a number's event was not handled");
    });
    return this.#eventQueue;
  }
}
