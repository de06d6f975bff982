import { setMaxListeners } from "node:events";
import { Agent, type Dispatcher } from "undici";
import { messageOf } from "#server/platform/errors";
import { sleep } from "#server/platform/waiting";
import type { Call } from "../load.ts";

export interface Timing {
  kind: string;
  milliseconds: number;
}

/** Everyone who uses the product over HTTP. Their requests go to the workers in turn. */
export class Crowd {
  readonly timings: Timing[] = [];
  readonly failures: string[] = [];
  readonly #urls: string[];
  readonly #agent = new Agent();
  readonly #leaving = new AbortController();
  readonly #busy = new Set<Promise<unknown>>();
  #requests = 0;

  constructor(urls: string[]) {
    this.#urls = urls;
    setMaxListeners(0, this.#leaving.signal);
  }

  get isLeaving(): boolean {
    return this.#leaving.signal.aborted;
  }

  /** Starts what one person does. If it throws, that counts as a failure. */
  add(person: () => Promise<unknown>): void {
    const done = person()
      .catch((error) => this.failures.push(messageOf(error)))
      .finally(() => this.#busy.delete(done));
    this.#busy.add(done);
  }

  /** False when the crowd is leaving. */
  async pause(milliseconds: number): Promise<boolean> {
    await sleep(milliseconds, this.#leaving.signal);
    return !this.isLeaving;
  }

  /** Timed until the last byte. It throws on a refusal. */
  async request(kind: string, call: Call): Promise<Buffer> {
    const started = performance.now();
    const { statusCode, body } = await this.#send(call);
    const bytes = Buffer.from(await body.arrayBuffer());
    this.timings.push({ kind, milliseconds: performance.now() - started });
    if (statusCode >= 400) throw new Error(`a request (${kind}) was answered with ${statusCode}`);
    return bytes;
  }

  /** Hands over the text of a stream as it comes, until the crowd leaves. */
  async listen(call: Call, onText: (text: string) => void): Promise<void> {
    try {
      const { body } = await this.#send(call, this.#leaving.signal);
      for await (const chunk of body) onText(String(chunk));
      throw new Error("a live stream ended");
    } catch (error) {
      if (!this.isLeaving) throw error;
    }
  }

  /** Waits for the requests that are under way. */
  async leave(): Promise<void> {
    this.#leaving.abort();
    await Promise.all(this.#busy);
    await this.#agent.destroy();
  }

  #send(call: Call, signal?: AbortSignal): Promise<Dispatcher.ResponseData> {
    const origin = this.#urls[this.#requests++ % this.#urls.length];
    return this.#agent.request({ ...call, origin, signal });
  }
}
