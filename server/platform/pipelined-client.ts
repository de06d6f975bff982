import pg from "pg";

/**
 * A connection that sends a query without waiting for the previous result. Queries made in one turn
 * of the event loop share one socket write, which is most of the cost of a short query.
 * PostgreSQL still runs them one by one, in order.
 */
export class PipelinedClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super({ ...config, pipeline: true });
  }

  override query(...args: unknown[]): never {
    const { stream } = this.connection;
    stream.cork();
    process.nextTick(() => stream.uncork());
    return Reflect.apply(super.query, this, args) as never;
  }
}
