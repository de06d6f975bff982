import pg from "pg";

/** A read of this size is part of a long result. */
const LONG_READ_BYTES = 32 * 1024;

/**
 * A connection that sends a query without waiting for the previous result. Queries made in one turn
 * of the event loop share one socket write, which is most of the cost of a short query.
 * PostgreSQL still runs them one by one, in order.
 */
export class PipelinedClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super({ ...config, pipeline: true });
    this.once("connect", () => this.#readLongResultsInTurns());
  }

  /** Left alone, Node reads 2 MB from one socket before it looks at another, which is 10,000 rows. */
  #readLongResultsInTurns(): void {
    const { stream } = this.connection;
    stream.on("data", (chunk: Buffer) => {
      if (chunk.length < LONG_READ_BYTES) return;
      stream.pause();
      setImmediate(() => stream.resume());
    });
  }

  override query(...args: unknown[]): never {
    const { stream } = this.connection;
    stream.cork();
    process.nextTick(() => stream.uncork());
    return Reflect.apply(super.query, this, args) as never;
  }
}
