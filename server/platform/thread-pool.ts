import pLimit from "p-limit";
import { Piscina } from "piscina";
import { TenantQueues } from "./tenant-queues.ts";

const MAX_THREADS = 3;
/** Beside `heapMegabytes`. Left alone, V8 gives a busy thread up to 192 MB for its new objects. */
const YOUNG_HEAP_MEGABYTES = 24;

interface ThreadOptions {
  /** Its default export does the work. */
  module: URL;
  heapMegabytes: number;
  milliseconds: number;
  /** How long a thread with no work is kept. */
  idleMilliseconds: number;
  /** What to throw when a task passes its limit on memory or time. */
  overLimit(): Error;
}

/**
 * Runs tasks in a few threads, each with a cap on its memory and time. A tenant has one thread at
 * most, so that one tenant's files never keep the others waiting.
 */
export class ThreadPool<Request, Reply> {
  readonly #threads: Piscina<Request, Reply>;
  readonly #options: ThreadOptions;
  /** Tasks wait here and not in Piscina's queue, so that waiting uses none of their time limit. */
  readonly #queue = pLimit(MAX_THREADS);
  readonly #tenantQueues = new TenantQueues(1);

  constructor(options: ThreadOptions) {
    this.#options = options;
    this.#threads = new Piscina({
      minThreads: 0,
      maxThreads: MAX_THREADS,
      idleTimeout: options.idleMilliseconds,
      resourceLimits: {
        maxOldGenerationSizeMb: options.heapMegabytes,
        maxYoungGenerationSizeMb: YOUNG_HEAP_MEGABYTES,
      },
    });
    // A thread can run out of memory after its time limit. Unhandled, that would end the process.
    this.#threads.on("error", () => {});
  }

  run(tenantId: string, request: Request): Promise<Reply> {
    return this.#tenantQueues.run(tenantId, () => this.#queue(() => this.#runInThread(request)));
  }

  #runInThread(request: Request): Promise<Reply> {
    const { module, milliseconds, overLimit } = this.#options;
    const signal = AbortSignal.timeout(milliseconds);
    return this.#threads.run(request, { filename: module.href, signal }).catch((error) => {
      throw signal.aborted || error.code === "ERR_WORKER_OUT_OF_MEMORY" ? overLimit() : error;
    });
  }
}
