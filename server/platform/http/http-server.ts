import { createServer, IncomingMessage, type Server, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Express } from "express";
import { listen } from "../ports.ts";

const DRAIN_MS = 10_000;

/** Takes its port before anything else starts, and holds requests until there is an app. */
export class HttpServer {
  readonly #server: Server;
  readonly #app = Promise.withResolvers<Express>();
  readonly #classes = {
    IncomingMessage: class extends IncomingMessage {},
    ServerResponse: class<Request extends IncomingMessage> extends ServerResponse<Request> {},
  };
  readonly #open = new Set<ServerResponse>();

  constructor() {
    // Longer than a proxy's idle time, or it would reuse a connection that we are closing.
    const options = { ...this.#classes, keepAliveTimeout: 125_000 };
    this.#server = createServer(options, async (request, response) => {
      this.#open.add(response);
      response.on("close", () => this.#open.delete(response));
      (await this.#app.promise)(request, response);
    });
  }

  listen(port: number, host: string): Promise<number> {
    return listen(this.#server, port, host);
  }

  /**
   * Express swaps the prototype of every request and response for its own, which slows down all the
   * code that touches them. When they are born with that prototype, the swap changes nothing.
   */
  serve(app: Express): void {
    app.request = Object.setPrototypeOf(this.#classes.IncomingMessage.prototype, app.request);
    app.response = Object.setPrototypeOf(this.#classes.ServerResponse.prototype, app.response);
    this.#app.resolve(app);
  }

  /** Takes no more connections and lets the open requests finish. */
  async drain(): Promise<void> {
    this.#server.close();
    const deadline = performance.now() + DRAIN_MS;
    // An event stream never ends by itself, and its browser reconnects to another process.
    const busy = (): boolean =>
      [...this.#open].some(
        (response) => response.getHeader("Content-Type") !== "text/event-stream",
      );
    while (busy() && performance.now() < deadline) await sleep(20);
    this.abort();
  }

  abort(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }
}
