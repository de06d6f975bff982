import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { MINUTE } from "../../../shared/dates.ts";
import { moduleUrl } from "../../platform/package-root.ts";
import { refusal } from "../reader/refusals.ts";
import type { ReadReply, ReadRequest, ReadResult } from "./reader-thread.ts";

const MOST_THREADS = 3;
const LIMITS = { heapMegabytes: 512, milliseconds: MINUTE };
/** A host who is fixing rows comes back within this time, and finds the thread warm. */
const IDLE_MS = 2 * MINUTE;

/**
 * Reads lists in a few threads, each with a cap on its memory and time. A host has one thread at
 * most, so that one host's files never keep the others waiting.
 */
export class ReaderPool {
  readonly #idle: { thread: Worker; retirement: NodeJS.Timeout }[] = [];
  readonly #reading = new Set<string>();
  readonly #waiting: (() => void)[] = [];

  readonly #limits: typeof LIMITS;

  constructor(limits: Partial<typeof LIMITS> = {}) {
    this.#limits = { ...LIMITS, ...limits };
  }

  async read(hostId: string, request: ReadRequest): Promise<ReadResult> {
    while (this.#reading.has(hostId) || this.#reading.size >= MOST_THREADS) {
      await new Promise<void>((resume) => this.#waiting.push(resume));
    }
    this.#reading.add(hostId);
    try {
      const reply = await this.#ask(request);
      if ("refused" in reply) throw refusal(reply.refused);
      return reply;
    } finally {
      this.#reading.delete(hostId);
      for (const resume of this.#waiting.splice(0)) resume();
    }
  }

  async #ask(request: ReadRequest): Promise<ReadReply> {
    const thread = this.#take();
    try {
      thread.postMessage(request);
      const [reply] = await once(thread, "message", {
        signal: AbortSignal.timeout(this.#limits.milliseconds),
      });
      this.#rest(thread);
      return reply;
    } catch (error) {
      await thread.terminate();
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ABORT_ERR" || code === "ERR_WORKER_OUT_OF_MEMORY")
        return { refused: "too_complex" };
      throw error;
    }
  }

  #take(): Worker {
    const rested = this.#idle.pop();
    clearTimeout(rested?.retirement);
    if (rested) return rested.thread;
    const thread = new Worker(moduleUrl("./reader-thread", import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: this.#limits.heapMegabytes },
    });
    // A thread may yet run out of memory while it is being ended, when nobody is waiting on it.
    // Unheard, that error would end the process.
    return thread.on("error", () => {});
  }

  #rest(thread: Worker): void {
    thread.unref();
    // Threads retire in the order in which they came to rest.
    const retirement = setTimeout(() => this.#idle.shift()?.thread.terminate(), IDLE_MS).unref();
    this.#idle.push({ thread, retirement });
  }
}
