import { sql } from "drizzle-orm";
import type { OpenNumber } from "#server/messaging/manager/open-number";
import type { Context } from "#server/platform/context";
import { sleep } from "#server/platform/waiting";
import { WakeSignal } from "#server/platform/wake-signal";
import { later, MINUTE, SECOND } from "#shared/basics/dates";
import { outbox } from "#shared/schema/outbox";
import { moveMessages } from "../messages/move-messages.ts";
import { outboxTopic, SHARED_NUMBERS_TOPIC } from "../messages/queue-messages.ts";
import { LIMITS_TOPIC } from "../pacing/limits.ts";
import { wakePlanner } from "../ways/channel-settings.ts";
import { type DeliveryOutcome, deliverMessage, type LoadAttachment } from "./deliver-message.ts";
import { pauseNumber } from "./pause-number.ts";
import { type Reserved, reserveMessage } from "./reserve-message.ts";
import { claimFilterOf, gapLeftMs, readSenderState, type SenderState } from "./sender-state.ts";
import { reserveInTurn } from "./take-turns.ts";

const FAILURES_TO_PAUSE = 5;
/** Nobody may be watching a system number, and sign-in depends on it, so it resumes by itself. */
const SYSTEM_PAUSE_MS = 5 * MINUTE;
/** A shared number is woken by every host's messages, too often to list the hosts each time. */
const WAITING_HOSTS_CACHE_MS = SECOND;
/** How long to wait before trying a provider's full daily cap, or the spending ceiling, again. */
const LIMIT_WAIT_MS = MINUTE;

/** Sends one number's messages, one at a time. With nothing to send it makes no query. */
export class Sender {
  readonly hostId: string | null;
  readonly #ctx: Context;
  readonly #openNumber: OpenNumber;
  readonly #loadAttachment: LoadAttachment;
  readonly #wakeSignal = new WakeSignal();
  #state?: SenderState;
  #readAt = 0;
  #staleAt = 0;
  #mayHaveLeftovers = true;
  #wokenForDueAt = 0;
  #lastHostServed = "";
  #failures = 0;
  #limitMet?: { limit: "daily_cap" | "spending_ceiling"; at: number };

  constructor(ctx: Context, openNumber: OpenNumber, loadAttachment: LoadAttachment) {
    this.hostId = openNumber.number.hostId;
    this.#ctx = ctx;
    this.#openNumber = openNumber;
    this.#loadAttachment = loadAttachment;
  }

  async run(): Promise<void> {
    const { bus, log } = this.#ctx;
    const { closing, number } = this.#openNumber;
    const subscriptions = [
      bus.subscribe(outboxTopic(this.hostId), () => this.#wake()),
      bus.subscribe(LIMITS_TOPIC, () => {
        this.#limitMet = undefined;
        this.#wake();
      }),
    ];
    if (!this.hostId) {
      subscriptions.push(
        bus.subscribe(SHARED_NUMBERS_TOPIC, () => {
          if (this.#state?.way) this.#wake(this.#readAt + WAITING_HOSTS_CACHE_MS);
        }),
      );
    }
    closing.addEventListener("abort", () => this.#wakeSignal.wake());
    while (!closing.aborted) {
      try {
        await this.#step();
      } catch (err) {
        log.warn({ err, numberId: number.id }, "sending was interrupted");
        this.#staleAt = 0;
        this.#mayHaveLeftovers = true;
        await sleep(2 * SECOND, closing);
      }
    }
    for (const unsubscribe of subscriptions) unsubscribe();
  }

  /** For bulk it wakes at most once a minute, since a cap or a pause may be holding the queue. */
  onMessageDue(urgent: boolean): void {
    const now = this.#ctx.clock.now().getTime();
    if (!urgent && Math.abs(now - this.#wokenForDueAt) < MINUTE) return;
    this.#wokenForDueAt = now;
    this.#wake();
  }

  /** Resets that limit, so that the next message to fall due wakes the sender at once. */
  onNothingDue(): void {
    this.#wokenForDueAt = 0;
  }

  #wake(staleAt = 0): void {
    this.#staleAt = Math.min(this.#staleAt, staleAt);
    this.#wakeSignal.wake();
  }

  async #step(): Promise<void> {
    const ctx = this.#ctx;
    if (this.#mayHaveLeftovers) await this.#markLeftoversUnknown();
    if (this.#staleAt <= performance.now()) {
      this.#staleAt = Infinity;
      this.#readAt = performance.now();
      this.#state = await readSenderState(ctx, this.#openNumber.number.id);
    }
    const state = this.#state;
    if (!state || !this.#openNumber.held()) return this.#wakeSignal.wait();

    const now = ctx.clock.now();
    const message = await this.#reserve(state, now);
    if (!message) {
      const gap = gapLeftMs(state, now) || this.#limitLeftMs(now) || Infinity;
      return this.#wakeSignal.wait(Math.min(gap, this.#staleAt - performance.now()));
    }
    const outcome = await deliverMessage(
      ctx,
      this.#openNumber,
      state,
      message,
      this.#loadAttachment,
    );
    if (outcome === "daily_cap" || outcome === "spending_ceiling") {
      this.#limitMet = { limit: outcome, at: ctx.clock.now().getTime() };
      wakePlanner(ctx);
    }
    await this.#trackFailures(outcome);
  }

  #limitLeftMs(now: Date): number {
    if (!this.#limitMet) return 0;
    return Math.max(0, LIMIT_WAIT_MS - Math.abs(now.getTime() - this.#limitMet.at));
  }

  /** Only the lease holder sends, so a message still `sending` was left by an earlier holder. */
  async #markLeftoversUnknown(): Promise<void> {
    const { number, workerId } = this.#openNumber;
    const left = sql`${outbox.status} = 'sending' and ${outbox.numberId} = ${number.id}
      and exists (select from numbers where numbers.id = ${number.id} and worker_id = ${workerId})`;
    await moveMessages(this.#ctx, left, { status: "unknown" });
    this.#mayHaveLeftovers = false;
  }

  async #reserve(state: SenderState, now: Date): Promise<Reserved | undefined> {
    const ctx = this.#ctx;
    const filter = claimFilterOf(state, now);
    const { hostId, forSystem } = state.number;
    if (filter.priorities.length === 0) return undefined;
    if (hostId) return reserveMessage(ctx, "own", filter, { hostId });

    const takesNewPhones = filter.takesNewPhones && forSystem;
    const first = await reserveMessage(ctx, "platform", { ...filter, takesNewPhones });
    const limit = this.#limitLeftMs(now) > 0 ? this.#limitMet?.limit : undefined;
    if (first || !state.way || limit === "spending_ceiling") return first;
    const urgent = await reserveMessage(ctx, "sharedUrgent", filter);
    if (urgent) return urgent;
    // Invitations wait together at a full cap, so that they keep the order of their deadlines.
    const queues = limit
      ? state.waitingQueues.filter(({ reachBy }) => reachBy === undefined)
      : state.waitingQueues;
    const bulk = await reserveInTurn(ctx, filter, queues, this.#lastHostServed);
    this.#lastHostServed = bulk?.hostId ?? this.#lastHostServed;
    return bulk;
  }

  async #trackFailures(outcome: DeliveryOutcome): Promise<void> {
    if (outcome === "sent") this.#failures = 0;
    else this.#staleAt = 0;
    if (outcome !== "failed" || ++this.#failures < FAILURES_TO_PAUSE) return;
    const until = this.hostId ? undefined : later(this.#ctx.clock.now(), SYSTEM_PAUSE_MS);
    await pauseNumber(this.#ctx, this.#openNumber.number.id, { reason: "failures", until });
    this.#failures = 0;
  }
}
