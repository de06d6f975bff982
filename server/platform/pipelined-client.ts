import pg from "pg";

/**
 * A connection that does not wait for one answer before it asks the next question. Queries made in
 * one turn of the event loop leave in one write, which is the dearest part of a short query.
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
