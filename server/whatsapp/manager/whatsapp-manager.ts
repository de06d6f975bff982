import { and, eq } from "drizzle-orm";
import { SECOND } from "../../../shared/dates.ts";
import { numbers } from "../../../shared/schema/numbers.ts";
import type { Context } from "../../platform/context.ts";
import { Bell } from "../bell.ts";
import type { Channel } from "../channel.ts";
import { MANAGERS_TOPIC } from "../number-changed.ts";
import { sleep } from "../waiting.ts";
import { GRACE_MS, Lease } from "./lease.ts";
import type { ServeLine } from "./line.ts";
import { Session } from "./session.ts";
import { endLeases, type HeldNumber, releaseNumbers, takeShare } from "./share-numbers.ts";
import { TIMING, type Timing } from "./timing.ts";

const RENEWALS_PER_LEASE = 4;
const HANDOVERS_PER_ROUND = 10;
/** A healthy socket is not worth closing to make the shares exactly even. */
const SLACK = 1.1;

/**
 * Holds this worker's share of the numbers. Its cost at rest is one renewal and one look at the
 * table every few seconds, however many numbers there are.
 */
export class WhatsAppManager {
  readonly #ctx: Context;
  readonly #channels: Channel[];
  readonly #serve: ServeLine;
  readonly #timing: Timing;
  readonly #roundMs: number;
  readonly #sessions = new Map<string, Session>();
  readonly #leaving = new Set<string>();
  readonly #bell = new Bell();
  readonly #stopped = new AbortController();
  #running?: Promise<void>;
  #nextDialAt = 0;

  constructor(ctx: Context, channels: Channel[], serve: ServeLine, timing: Timing = TIMING) {
    this.#ctx = ctx;
    this.#channels = channels;
    this.#serve = serve;
    this.#timing = timing;
    this.#roundMs = (ctx.config.NUMBER_LEASE_SECONDS * SECOND) / RENEWALS_PER_LEASE;
  }

  start(): void {
    this.#running = this.#run();
  }

  /** Finishes the messages in hand and frees the numbers, so that others need not wait for them. */
  async stop(): Promise<void> {
    this.#stopped.abort();
    this.#bell.ring();
    await this.#running;
  }

  async #run(): Promise<void> {
    const { bus, log } = this.#ctx;
    const unsubscribe = bus.subscribe(MANAGERS_TOPIC, () => this.#bell.ring());
    while (!this.#stopped.signal.aborted) {
      try {
        await this.#work(await Lease.take(this.#ctx));
      } catch (err) {
        log.warn({ err }, "this worker holds no numbers until it reaches the database");
        await sleep(SECOND, this.#stopped.signal);
      }
    }
    unsubscribe();
  }

  async #work(lease: Lease): Promise<void> {
    const renewing = this.#keepRenewing(lease);
    lease.lost.addEventListener("abort", () => {
      void this.#stopSessions();
      this.#bell.ring();
    });
    while (lease.held && !this.#stopped.signal.aborted) {
      const waitMs = await this.#look(lease).catch((err: unknown) => {
        this.#ctx.log.warn({ err }, "the numbers could not be read");
        return this.#roundMs;
      });
      await this.#bell.wait(waitMs);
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

  /** Brings the sessions in line with the table, and gives the time until the next look. */
  async #look(lease: Lease): Promise<number> {
    const vanished = await lease.findVanished(this.#ctx);
    await endLeases(this.#ctx);
    const { held, share } = await takeShare(this.#ctx, lease.workerId);
    if (!lease.held) return 0;

    const kept = held.filter(({ id }) => !this.#leaving.has(id));
    for (const number of kept) {
      const session = this.#sessions.get(number.id);
      if (session) session.follow(number);
      else this.#open(lease, number);
    }
    const heldIds = new Set(held.map(({ id }) => id));
    const gone = [...this.#sessions.keys()].filter((id) => !heldIds.has(id));
    const surplus = kept
      .slice(Math.floor(share * SLACK))
      .filter(({ status }) => status !== "linking");
    for (const id of [...gone, ...surplus.slice(0, HANDOVERS_PER_ROUND).map(({ id }) => id)]) {
      void this.#giveUp(lease, id);
    }
    return vanished ? Math.min(GRACE_MS / 2, this.#roundMs) : this.#roundMs;
  }

  #open(lease: Lease, number: HeldNumber): void {
    const channel = this.#channels.find(({ kind }) => kind === number.channel);
    if (!channel) return;
    const now = performance.now();
    // Somebody is looking at the screen of a number that is linking.
    const dialAt = number.status === "linking" ? now : Math.max(now, this.#nextDialAt);
    this.#nextDialAt = Math.max(this.#nextDialAt, dialAt + this.#timing.staggerMs);
    const options = { ctx: this.#ctx, channel, lease, timing: this.#timing, serve: this.#serve };
    const session = new Session(options, number, dialAt - now);
    this.#sessions.set(number.id, session);
    void session.done.then(() => {
      this.#sessions.delete(number.id);
      this.#bell.ring();
    });
  }

  /** The socket closes before the number is freed, so two workers never have one open. */
  async #giveUp(lease: Lease, numberId: string): Promise<void> {
    if (this.#leaving.has(numberId)) return;
    this.#leaving.add(numberId);
    await this.#sessions.get(numberId)?.stop();
    await releaseNumbers(
      this.#ctx,
      and(eq(numbers.id, numberId), eq(numbers.workerId, lease.workerId)),
    ).catch((err: unknown) => this.#ctx.log.warn({ err, numberId }, "a number was not freed"));
    this.#leaving.delete(numberId);
  }

  async #stopSessions(): Promise<void> {
    await Promise.all([...this.#sessions.values()].map((session) => session.stop()));
  }
}
