import { sql } from "drizzle-orm";
import type { OpenNumber } from "#server/messaging/manager/open-number";
import type { Context } from "#server/platform/context";
import { sleep } from "#server/platform/waiting";
import { SECOND } from "#shared/basics/dates";
import { FIRST_BULK } from "../pacing/priorities.ts";
import { WAITING } from "../pacing/queue-conditions.ts";
import type { LoadAttachment } from "./deliver-message.ts";
import { endOverdueMessages, wipeKeptCodes } from "./end-overdue-messages.ts";
import { Sender } from "./sender.ts";

const POLL_MS = 2 * SECOND;
const POLLS_PER_WIPE = 30;

/**
 * Runs a sender for each number that this worker holds. The bus wakes a sender when a message is
 * queued. This polls once for all of them, to notice messages that become sendable as time passes:
 * at a scheduled hour, after the quiet hours, or under a new day's cap.
 */
export class Dispatcher {
  readonly #ctx: Context;
  readonly #loadAttachment: LoadAttachment;
  readonly #senders = new Set<Sender>();
  readonly #stopped = new AbortController();
  #running?: Promise<void>;

  constructor(ctx: Context, loadAttachment: LoadAttachment) {
    this.#ctx = ctx;
    this.#loadAttachment = loadAttachment;
  }

  start(): void {
    this.#running = this.#run();
  }

  async stop(): Promise<void> {
    this.#stopped.abort();
    await this.#running;
  }

  async serve(openNumber: OpenNumber): Promise<void> {
    const sender = new Sender(this.#ctx, openNumber, this.#loadAttachment);
    this.#senders.add(sender);
    await sender.run();
    this.#senders.delete(sender);
  }

  async #run(): Promise<void> {
    const { signal } = this.#stopped;
    for (let polls = 0; !signal.aborted; polls++) {
      try {
        if (polls % POLLS_PER_WIPE === 0) await wipeKeptCodes(this.#ctx);
        await endOverdueMessages(this.#ctx);
        await this.#wakeSendersWithWork();
      } catch (err) {
        this.#ctx.log.warn({ err }, "the queue could not be read");
      }
      await sleep(POLL_MS, signal);
    }
  }

  async #wakeSendersWithWork(): Promise<void> {
    if (this.#senders.size === 0) return;
    const hostIds = [...this.#senders].flatMap((sender) => sender.hostId ?? []);
    const due = sql`${WAITING} and outbox.not_before <= ${this.#ctx.clock.now()}`;
    // The last row is for system numbers: the platform's own messages are urgent to them.
    const { rows } = await this.#ctx.db.execute<{ host: string | null; priority: number }>(sql`
      select host, first.priority from unnest(${sql.param(hostIds)}::uuid[]) host, lateral (
        select priority from outbox where host_id = host and ${due} order by priority limit 1) first
      union all
      select null, case when exists (select from outbox where host_id is null and ${due})
        then 0 else ${FIRST_BULK}::int end
      where exists (select from outbox where ${due})`);
    const firstDue = new Map(rows.map(({ host, priority }) => [host, priority]));
    for (const sender of this.#senders) {
      const priority = firstDue.get(sender.hostId);
      if (priority === undefined) sender.onNothingDue();
      else sender.onMessageDue(priority < FIRST_BULK);
    }
  }
}
