import { and, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { sleep } from "#server/platform/waiting";
import { WakeSignal } from "#server/platform/wake-signal";
import { SECOND } from "#shared/basics/dates";
import { numbers } from "#shared/schema/numbers";
import type { Channel } from "./channel.ts";
import { GRACE_MS, Lease } from "./lease.ts";
import { MANAGERS_TOPIC } from "./number-changed.ts";
import type { ServeNumber } from "./open-number.ts";
import { Session } from "./session.ts";
import { endLeases, type HeldNumber, releaseNumbers, takeShare } from "./share-numbers.ts";
import { TIMING, type Timing } from "./timing.ts";

const RENEWALS_PER_LEASE = 4;
const HANDOVERS_PER_ROUND = 10;
/** A healthy socket is not worth closing to make the shares exactly even. */
const SHARE_TOLERANCE = 1.1;

/**
 * Holds this worker's share of the numbers. When idle it renews its lease and reads the
 * table once every few seconds, however many numbers there are.
 */
export class WhatsAppManager {
  readonly #ctx: Context;
  readonly #channels: Channel[];
  readonly #serve: ServeNumber;
  readonly #timing: Timing;
  readonly #roundMs: number;
  readonly #sessions = new Map<string, Session>();
  readonly #releasing = new Set<string>();
  readonly #wakeSignal = new WakeSignal();
  readonly #stopped = new AbortController();
  #running?: Promise<void>;
  #nextConnectAt = 0;

  constructor(ctx: Context, channels: Channel[], serve: ServeNumber, timing: Timing = TIMING) {
    this.#ctx = ctx;
    this.#channels = channels;
    this.#serve = serve;
    this.#timing = timing;
    this.#roundMs = (ctx.config.NUMBER_LEASE_SECONDS * SECOND) / RENEWALS_PER_LEASE;
  }

  start(): void {
    this.#running = this.#run();
  }

  /** Finishes the messages being sent and frees the numbers for other workers. */
  async stop(): Promise<void> {
    this.#stopped.abort();
    this.#wakeSignal.wake();
    await this.#running;
  }

  async #run(): Promise<void> {
    const { bus, log } = this.#ctx;
    const unsubscribe = bus.subscribe(MANAGERS_TOPIC, () => this.#wakeSignal.wake());
    while (!this.#stopped.signal.aborted) {
      try {
        await this.#runUnderLease(await Lease.take(this.#ctx));
      } catch (err) {
        log.warn({ err }, "this worker holds no numbers until it reaches the database");
        await sleep(SECOND, this.#stopped.signal);
      }
    }
    unsubscribe();
  }

  async #runUnderLease(lease: Lease): Promise<void> {
    const renewing = this.#keepRenewing(lease);
    lease.lost.addEventListener("abort", () => {
      void this.#stopSessions();
      this.#wakeSignal.wake();
    });
    while (lease.held && !this.#stopped.signal.aborted) {
      const waitMs = await this.#syncSessions(lease).catch((err: unknown) => {
        this.#ctx.log.warn({ err }, "the numbers could not be read");
        return this.#roundMs;
      });
      await this.#wakeSignal.wait(waitMs);
    }
    if (!lease.held) this.#ctx.log.warn("this worker lost its lease and let its numbers go");
    await this.#stopSessions();
    lease.abandon();
    await renewing;
    await endLeases(this.#ctx, lease.workerId);
  }

  async #keepRenewing(lease: Lease): Promise<void> {
    for (;;) {
      await sleep(this.#roundMs, lease.lost);
      if (lease.lost.aborted) return;
      await lease.renew();
    }
  }

  /** Starts and stops sessions to match the table, and gives the time until the next check. */
  async #syncSessions(lease: Lease): Promise<number> {
    const vanished = await lease.findVanished(this.#ctx);
    await endLeases(this.#ctx);
    const { held, share } = await takeShare(this.#ctx, lease.workerId);
    if (!lease.held) return 0;

    const kept = held.filter(({ id }) => !this.#releasing.has(id));
    for (const number of kept) {
      const session = this.#sessions.get(number.id);
      if (session) session.update(number);
      else this.#startSession(lease, number);
    }
    const heldIds = new Set(held.map(({ id }) => id));
    const gone = [...this.#sessions.keys()].filter((id) => !heldIds.has(id));
    const surplus = kept
      .slice(Math.floor(share * SHARE_TOLERANCE))
      .filter(({ status }) => status !== "linking");
    for (const id of [...gone, ...surplus.slice(0, HANDOVERS_PER_ROUND).map(({ id }) => id)]) {
      void this.#release(lease, id);
    }
    return vanished ? Math.min(GRACE_MS / 2, this.#roundMs) : this.#roundMs;
  }

  #startSession(lease: Lease, number: HeldNumber): void {
    const channel = this.#channels.find(({ kind }) => kind === number.channel);
    if (!channel) return;
    const now = performance.now();
    // A number that is linking skips the queue, because a person is waiting for its QR.
    const connectAt = number.status === "linking" ? now : Math.max(now, this.#nextConnectAt);
    this.#nextConnectAt = Math.max(this.#nextConnectAt, connectAt + this.#timing.staggerMs);
    const options = { ctx: this.#ctx, channel, lease, timing: this.#timing, serve: this.#serve };
    const session = new Session(options, number, connectAt - now);
    this.#sessions.set(number.id, session);
    void session.done.then(() => {
      this.#sessions.delete(number.id);
      this.#wakeSignal.wake();
    });
  }

  /** The socket closes before the number is freed, so two workers never have one open. */
  async #release(lease: Lease, numberId: string): Promise<void> {
    if (this.#releasing.has(numberId)) return;
    this.#releasing.add(numberId);
    await this.#sessions.get(numberId)?.stop();
    await releaseNumbers(
      this.#ctx,
      and(eq(numbers.id, numberId), eq(numbers.workerId, lease.workerId)),
    ).catch((err: unknown) => this.#ctx.log.warn({ err, numberId }, "a number was not freed"));
    this.#releasing.delete(numberId);
  }

  async #stopSessions(): Promise<void> {
    await Promise.all([...this.#sessions.values()].map((session) => session.stop()));
  }
}
