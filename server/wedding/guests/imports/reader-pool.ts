import pLimit, { type LimitFunction } from "p-limit";
import { Piscina } from "piscina";
import { moduleUrl } from "#server/platform/package-root";
import { MINUTE } from "#shared/basics/dates";
import { refusal } from "../reader/refusals.ts";
import type { ReadReply, ReadRequest, ReadResult } from "./reader-thread.ts";

const MAX_THREADS = 3;
/** A host who is fixing rows comes back within this time, and need not wait for a new thread. */
const IDLE_MS = 2 * MINUTE;
const filename = moduleUrl("./reader-thread", import.meta.url).href;

/**
 * Reads lists in a few threads, each with a cap on its memory and time. A host has one thread at
 * most, so that one host's files never keep the others waiting.
 */
export class ReaderPool {
  readonly #threads: Piscina<ReadRequest, ReadReply>;
  readonly #milliseconds: number;
  /** Lists wait here and not in Piscina's queue, so that waiting uses none of their time limit. */
  readonly #queue = pLimit(MAX_THREADS);
  readonly #hostQueues = new Map<string, LimitFunction>();

  constructor({ heapMegabytes = 512, milliseconds = MINUTE } = {}) {
    this.#milliseconds = milliseconds;
    this.#threads = new Piscina({
      minThreads: 0,
      maxThreads: MAX_THREADS,
      idleTimeout: IDLE_MS,
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes },
    });
    // A thread can run out of memory after its time limit. Unhandled, that would end the process.
    this.#threads.on("error", () => {});
  }

  read(hostId: string, request: ReadRequest): Promise<ReadResult> {
    const hostQueue = this.#hostQueues.get(hostId) ?? pLimit(1);
    this.#hostQueues.set(hostId, hostQueue);
    return hostQueue(() =>
      this.#queue(() => this.#readInThread(request)).finally(() => {
        if (hostQueue.pendingCount === 0) this.#hostQueues.delete(hostId);
      }),
    );
  }

  async #readInThread(request: ReadRequest): Promise<ReadResult> {
    const signal = AbortSignal.timeout(this.#milliseconds);
    const reply = await this.#threads.run(request, { filename, signal }).catch((error) => {
      const overLimit = signal.aborted || error.code === "ERR_WORKER_OUT_OF_MEMORY";
      throw overLimit ? refusal("too_complex") : error;
    });
    if ("refused" in reply) throw refusal(reply.refused);
    return reply;
  }
}
