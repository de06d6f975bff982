import pLimit, { type LimitFunction } from "p-limit";

/** Runs a few of each tenant's tasks at a time. The rest wait for that tenant's own, and no other's. */
export class TenantQueues {
  readonly #atOnce: number;
  readonly #queues = new Map<string, { limit: LimitFunction; tasks: number }>();

  constructor(atOnce: number) {
    this.#atOnce = atOnce;
  }

  async run<Result>(tenantId: string, task: () => Promise<Result>): Promise<Result> {
    const queue = this.#queues.get(tenantId) ?? { limit: pLimit(this.#atOnce), tasks: 0 };
    this.#queues.set(tenantId, queue);
    queue.tasks++;
    try {
      return await queue.limit(task);
    } finally {
      if (--queue.tasks === 0) this.#queues.delete(tenantId);
    }
  }
}
