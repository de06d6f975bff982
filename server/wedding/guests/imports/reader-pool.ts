import { moduleUrl } from "#server/platform/package-root";
import { ThreadPool } from "#server/platform/thread-pool";
import { MINUTE } from "#shared/basics/dates";
import { refusal } from "../reader/refusals.ts";
import type { ReadReply, ReadRequest, ReadResult } from "./reader-thread.ts";

/** Reads lists in threads, one at a time for each host, with a cap on memory and time. */
export class ReaderPool {
  readonly #threads: ThreadPool<ReadRequest, ReadReply>;

  constructor({ heapMegabytes = 192, milliseconds = MINUTE } = {}) {
    this.#threads = new ThreadPool({
      module: moduleUrl("./reader-thread", import.meta.url),
      heapMegabytes,
      milliseconds,
      // A host who is fixing rows comes back within this time, and need not wait for a new thread.
      idleMilliseconds: 2 * MINUTE,
      overLimit: () => refusal("too_complex"),
    });
  }

  async read(hostId: string, request: ReadRequest): Promise<ReadResult> {
    const reply = await this.#threads.run(hostId, request);
    if ("refused" in reply) throw refusal(reply.refused);
    return reply;
  }
}
