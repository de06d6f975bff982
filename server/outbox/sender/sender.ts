import { sql } from "drizzle-orm";
import { later, MINUTE, SECOND } from "../../../shared/dates.ts";
import { outbox } from "../../../shared/schema/outbox.ts";
import type { Context } from "../../platform/context.ts";
import { Bell } from "../../whatsapp/bell.ts";
import type { Line } from "../../whatsapp/manager/line.ts";
import { rest } from "../../whatsapp/waiting.ts";
import { LIMITS_TOPIC } from "../limits.ts";
import { moveMessages } from "../move-messages.ts";
import { pauseNumber } from "../pause-number.ts";
import { outboxTopic, SHARED_TOPIC } from "../queue-messages.ts";
import { deliverMessage, type LoadAttachment, type Verdict } from "./deliver-message.ts";
import { type Reserved, reserveMessage } from "./reserve-message.ts";
import { gapLeft, readStanding, type Standing, wishOf } from "./standing.ts";
import { reserveInTurn } from "./take-turns.ts";

const FAILURES_TO_PAUSE = 5;
/** Nobody may be watching a system number, and sign-in depends on it, so it resumes by itself. */
const SYSTEM_PAUSE_MS = 5 * MINUTE;
/** Every host's every message wakes a shared number, which cannot list the hosts anew each time. */
const TENANTS_KEPT_MS = SECOND;

/** Sends one number's messages, one at a time. With nothing to send it makes no query. */
export class Sender {
  readonly hostId: string | null;
  readonly #ctx: Context;
  readonly #line: Line;
  readonly #loadAttachment: LoadAttachment;
  readonly #bell = new Bell();
  #standing?: Standing;
  #readAt = 0;
  #staleAt = 0;
  #mayHaveLeftovers = true;
  #nudgedAt = 0;
  #lastTenant = "";
  #failures = 0;

  constructor(ctx: Context, line: Line, loadAttachment: LoadAttachment) {
    this.hostId = line.number.hostId;
    this.#ctx = ctx;
    this.#line = line;
    this.#loadAttachment = loadAttachment;
  }

  async run(): Promise<void> {
    const { bus, log } = this.#ctx;
    const { closing, number } = this.#line;
    const topics = [outboxTopic(this.hostId), LIMITS_TOPIC];
    const subscriptions = topics.map((topic) => bus.subscribe(topic, () => this.#wake()));
    if (!this.hostId) {
      subscriptions.push(
        bus.subscribe(SHARED_TOPIC, () => {
          if (this.#standing?.number.openToHosts) this.#wake(this.#readAt + TENANTS_KEPT_MS);
        }),
      );
    }
    closing.addEventListener("abort", () => this.#bell.ring());
    while (!closing.aborted) {
      try {
        await this.#step();
      } catch (err) {
        log.warn({ err, numberId: number.id }, "sending was interrupted");
        this.#staleAt = 0;
        this.#mayHaveLeftovers = true;
        await rest(2 * SECOND, closing);
      }
    }
    for (const unsubscribe of subscriptions) unsubscribe();
  }

  /** Something is due. A number that keeps finding itself held back looks only once a minute. */
  nudge(urgent: boolean): void {
    const now = this.#ctx.clock.now().getTime();
    if (!urgent && Math.abs(now - this.#nudgedAt) < MINUTE) return;
    this.#nudgedAt = now;
    this.#wake();
  }

  /** Nothing is due, so whatever falls due next deserves a look at once. */
  relax(): void {
    this.#nudgedAt = 0;
  }

  #wake(staleAt = 0): void {
    this.#staleAt = Math.min(this.#staleAt, staleAt);
    this.#bell.ring();
  }

  async #step(): Promise<void> {
    const ctx = this.#ctx;
    if (this.#mayHaveLeftovers) await this.#settleLeftovers();
    if (this.#staleAt <= performance.now()) {
      this.#staleAt = Infinity;
      this.#readAt = performance.now();
      this.#standing = await readStanding(ctx, this.#line.number.id);
    }
    const standing = this.#standing;
    if (!standing || !this.#line.held()) return this.#bell.wait();

    const now = ctx.clock.now();
    const message = await this.#reserve(standing, now);
    if (!message) {
      const gap = gapLeft(standing, now) || Infinity;
      return this.#bell.wait(Math.min(gap, this.#staleAt - performance.now()));
    }
    const verdict = await deliverMessage(ctx, this.#line, standing, message, this.#loadAttachment);
    await this.#judge(verdict);
  }

  /** Only a number's holder sends, so what is still `sending` was left by one that is gone. */
  async #settleLeftovers(): Promise<void> {
    const { number, workerId } = this.#line;
    const left = sql`${outbox.status} = 'sending' and ${outbox.numberId} = ${number.id}
      and exists (select from numbers where numbers.id = ${number.id} and worker_id = ${workerId})`;
    await moveMessages(this.#ctx, left, { status: "unknown" });
    this.#mayHaveLeftovers = false;
  }

  async #reserve(standing: Standing, now: Date): Promise<Reserved | undefined> {
    const ctx = this.#ctx;
    const wish = wishOf(standing, now);
    const { hostId, forSystem, openToHosts } = standing.number;
    if (wish.priorities.length === 0) return undefined;
    if (hostId) return reserveMessage(ctx, "own", wish, hostId);

    const takesNew = wish.takesNew && forSystem;
    const first = await reserveMessage(ctx, "platform", { ...wish, takesNew });
    if (first || !openToHosts) return first;
    const urgent = await reserveMessage(ctx, "sharedUrgent", wish);
    if (urgent) return urgent;
    const bulk = await reserveInTurn(ctx, wish, standing.tenants, this.#lastTenant);
    this.#lastTenant = bulk?.hostId ?? this.#lastTenant;
    return bulk;
  }

  async #judge(verdict: Verdict): Promise<void> {
    if (verdict === "sent") this.#failures = 0;
    else this.#staleAt = 0;
    if (verdict !== "failed" || ++this.#failures < FAILURES_TO_PAUSE) return;
    const until = this.hostId ? undefined : later(this.#ctx.clock.now(), SYSTEM_PAUSE_MS);
    await pauseNumber(this.#ctx, this.#line.number.id, { reason: "failures", until });
    this.#failures = 0;
  }
}
