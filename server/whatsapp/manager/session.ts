import type { StopReason } from "../../../shared/numbers.ts";
import type { WhatsAppNumber } from "../../../shared/schema/numbers.ts";
import type { Context } from "../../platform/context.ts";
import { emit } from "../../platform/signals.ts";
import type { Channel, CloseReason, Connection } from "../channel.ts";
import type { InboundEvent } from "../clean-event.ts";
import { numberDropped } from "../signals.ts";
import { between, retry, sleep, within } from "../waiting.ts";
import { type Call, dial, type Heard } from "./dial.ts";
import type { Lease } from "./lease.ts";
import type { ServeLine } from "./line.ts";
import { passOn } from "./pass-on.ts";
import * as state from "./record-state.ts";
import type { HeldNumber } from "./share-numbers.ts";
import { isCausedByMessage } from "./storage-errors.ts";
import type { Timing } from "./timing.ts";

/** Somebody is waiting on a link or a logout, so neither is tried for ever. */
const FEW_TRIES = 4;

export interface SessionOptions {
  ctx: Context;
  channel: Channel;
  lease: Lease;
  timing: Timing;
  serve: ServeLine;
}

/** What belongs to the connection of the moment. */
interface Attempt {
  call: Call;
  closing: AbortController;
  /** Set at the first QR, and at opening. */
  linking?: Connection;
  open?: Connection;
  serving?: Promise<void>;
}

/** Keeps one number connected for as long as this worker holds it. Its faults stay its own. */
export class Session {
  readonly done: Promise<void>;
  readonly #options: SessionOptions;
  readonly #hold: state.Hold;
  readonly #stopped = new AbortController();
  /** The ids of messages that failed once while the database was working. */
  readonly #suspectMessages = new Set<string>();
  #wanted: HeldNumber;
  #attempt?: Attempt;
  #events: Promise<void> = Promise.resolve();
  #failures = 0;
  #reportedDown = false;

  constructor(options: SessionOptions, number: HeldNumber, delayMs: number) {
    this.#options = options;
    this.#wanted = number;
    this.#hold = { numberId: number.id, workerId: options.lease.workerId };
    this.done = this.#run(delayMs);
  }

  /** Acts on what a person has asked for since: a pairing code, or unlinking. */
  follow(number: HeldNumber): void {
    this.#wanted = number;
    const attempt = this.#attempt;
    if (attempt && (number.status === "unlinked" || number.pairingPhone)) {
      void this.#inTurn(() => this.#obey(attempt));
    }
  }

  /** Lets the message in hand finish, unless the lease is lost. */
  async stop(): Promise<void> {
    this.#stopped.abort();
    const attempt = this.#attempt;
    if (attempt && this.#options.lease.held) await this.#finishSending(attempt);
    attempt?.closing.abort();
    attempt?.call.hangUp("lost");
    await this.done;
  }

  async #run(delayMs: number): Promise<void> {
    const { ctx, timing } = this.#options;
    const { signal } = this.#stopped;
    await sleep(delayMs, signal);
    while (!signal.aborted) {
      let reason: CloseReason = "lost";
      try {
        const number = await state.readHeld(ctx, this.#hold);
        if (!number || signal.aborted) return;
        reason = await this.#connect(number);
        if (signal.aborted || !(await this.#answer(number, reason))) return;
      } catch (err) {
        this.#failures++;
        ctx.log.warn({ err, ...this.#hold }, "a number could not be connected");
      }
      if (reason === "restart" && this.#failures <= 2) continue;
      const longest = Math.min(timing.firstRetryMs * 2 ** (this.#failures - 1), timing.lastRetryMs);
      await sleep(between(longest / 2, longest), signal);
    }
  }

  async #connect(number: WhatsAppNumber): Promise<CloseReason> {
    const { ctx, channel, timing } = this.#options;
    const dialledAt = performance.now();
    this.#wanted = number;
    const attempt: Attempt = {
      closing: new AbortController(),
      call: dial(channel, number.id, timing, (event, connection) =>
        event.type === "qr" || event.type === "open"
          ? this.#inTurn(() => this.#advance(attempt, number, event, connection))
          : this.#passOn(number, event),
      ),
    };
    this.#attempt = attempt;
    const reason = await attempt.call.ended;
    this.#attempt = undefined;
    attempt.closing.abort();
    ctx.log.info({ ...this.#hold, reason }, "a number's connection ended");
    await this.#events;
    await attempt.serving;
    const steady = attempt.open && performance.now() - dialledAt > timing.steadyMs;
    this.#failures = steady ? 1 : this.#failures + 1;
    return reason;
  }

  /** Records the end of a connection, and tells whether to dial again. */
  async #answer(before: WhatsAppNumber, reason: CloseReason): Promise<boolean> {
    const { ctx, channel, timing } = this.#options;
    const number = await state.readHeld(ctx, this.#hold);
    if (!number) return false;
    // Linking again may first meet the old keys, and goes on to a QR once they prove void.
    const afresh = reason === "logged_out" && number.status === "linking";
    if (afresh) await channel.forget(number.id);
    const passing = afresh || reason === "lost" || reason === "restart";
    const patient = number.status === "connecting" || number.status === "connected";
    if (passing && (patient || this.#failures < FEW_TRIES)) {
      await state.recordDown(ctx, this.#hold);
      const downFor = ctx.clock.now().getTime() - (number.downSince?.getTime() ?? Infinity);
      if (patient && downFor > timing.droppedMs && !this.#reportedDown) {
        this.#reportedDown = true;
        await emit(ctx, numberDropped, { number, reason: "unreachable" });
      }
      return true;
    }
    const stop: StopReason = passing ? "unreachable" : reason;
    const keysAreVoid = stop === "logged_out" || (stop === "qr_expired" && !before.phone);
    if (keysAreVoid || number.status === "unlinked") await channel.forget(number.id);
    if (number.status === "unlinked") await state.recordLogout(ctx, this.#hold);
    else await state.recordStop(ctx, this.#hold, stop);
    return false;
  }

  /** Rejects for a message that could not be stored, so that WhatsApp delivers it again. */
  async #passOn(number: WhatsAppNumber, event: InboundEvent): Promise<void> {
    if (this.#wanted.status === "unlinked") return;
    const { ctx, timing } = this.#options;
    const id = event.type === "message" ? event.message.id : event.type === "contacts" && event.id;
    let deliverAgain = false;
    await this.#inTurn(async () => {
      try {
        await retry(() => passOn(ctx, number, event), timing.storeBackoff);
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
    ctx.log.error(this.#hold, "a message that can never be stored was dropped");
    return true;
  }

  async #advance(
    attempt: Attempt,
    number: WhatsAppNumber,
    event: Exclude<Heard, InboundEvent>,
    connection: Connection,
  ): Promise<void> {
    const { ctx, lease, serve } = this.#options;
    if (event.type === "qr") {
      // A QR for a number that was linked means that its keys are gone.
      if (number.status !== "linking") return attempt.call.hangUp("logged_out");
      attempt.linking = connection;
      await retry(() => state.recordQr(ctx, this.#hold, event.qr));
    } else {
      attempt.open = connection;
      this.#reportedDown = false;
      const opened = await retry(() => state.recordOpen(ctx, this.#hold, event.phone)).catch(
        (error: unknown) => {
          attempt.call.hangUp("lost");
          throw error;
        },
      );
      if (opened && !attempt.serving) {
        const line = { number: opened, workerId: lease.workerId, connection };
        attempt.serving = serve({
          ...line,
          closing: attempt.closing.signal,
          held: () => lease.held,
        });
      }
    }
    await this.#obey(attempt);
  }

  async #obey(attempt: Attempt): Promise<void> {
    const { ctx, timing } = this.#options;
    const { linking, open } = attempt;
    const { status, pairingPhone: phone, pairingCode } = this.#wanted;
    if (attempt !== this.#attempt) return;
    if (status === "unlinked" && (open || linking)) {
      await this.#finishSending(attempt);
      if (open) await within(timing.pingMs, open.logout()).catch(() => {});
      attempt.call.hangUp("logged_out");
    } else if (linking && !open && phone && !pairingCode) {
      // What `follow` was given may be older than the code that was just stored.
      if ((await state.readHeld(ctx, this.#hold))?.pairingCode) return;
      const code = await within(timing.pingMs, linking.requestPairingCode(phone)).catch(() => null);
      await state.recordPairingCode(ctx, this.#hold, phone, code);
    }
  }

  async #finishSending({ closing, serving }: Attempt): Promise<void> {
    closing.abort();
    if (serving) await within(this.#options.timing.finishMs, serving).catch(() => {});
  }

  /** One event at a time, so that a guest's second reply never overtakes the first. */
  #inTurn(work: () => Promise<void>): Promise<void> {
    this.#events = this.#events.then(work).catch((err: unknown) => {
      this.#options.ctx.log.error({ err, ...this.#hold }, "a number's event was not handled");
    });
    return this.#events;
  }
}
