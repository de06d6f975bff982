import pg from "pg";
import { KEEP_ALIVE } from "./database.ts";
import type { Logger } from "./log.ts";

const CHANNEL = "invatna";
const BATCH_MS = 40;
const RECONNECT_MS = 1000;

/**
 * Wakes listeners in every process through LISTEN/NOTIFY. A topic is only a hint to look at the
 * database, so repeats are merged and a lost one costs nothing but time. It may carry one short line
 * of detail, which must be as harmless to lose.
 */
export class Bus {
  readonly #url: string;
  readonly #log: Logger;
  readonly #subscribers = new Map<string, Set<(detail?: string) => void>>();
  readonly #unsent = new Set<string>();
  #client?: pg.Client;
  #flush?: NodeJS.Timeout;
  #sending: Promise<void> = Promise.resolve();
  #retry?: NodeJS.Timeout;
  #stopped = false;

  constructor(url: string, log: Logger) {
    this.#url = url;
    this.#log = log;
  }

  async start(): Promise<void> {
    const client = new pg.Client({
      connectionString: this.#url,
      ...KEEP_ALIVE,
      connectionTimeoutMillis: 10_000,
      application_name: "invatna bus",
    });
    client.on("error", (err) => this.#log.warn({ err }, "the notification connection was lost"));
    client.on("notification", ({ payload }) => this.#wake(payload ?? ""));
    client.once("end", () => this.#reconnect());
    await client.connect();
    await client.query(`listen ${CHANNEL}`);
    if (this.#stopped) return client.end();
    this.#client = client;
    // Notifications were missed while disconnected, so wake every subscriber.
    for (const topic of this.#subscribers.keys()) this.#wake(topic);
    await this.#send();
  }

  /** Sent outside any transaction: NOTIFY inside one would make all commits queue on one lock. */
  publish(topic: string, detail?: string): void {
    if (this.#stopped) return;
    this.#unsent.add(detail ? `${topic}\n${detail}` : topic);
    this.#flush ??= setTimeout(() => this.#send(), BATCH_MS);
  }

  /** Returns the function that unsubscribes. */
  subscribe(topic: string, wake: (detail?: string) => void): () => void {
    const subscribers = this.#subscribers.get(topic) ?? new Set();
    this.#subscribers.set(topic, subscribers.add(wake));
    return () => {
      if (subscribers.delete(wake) && subscribers.size === 0) this.#subscribers.delete(topic);
    };
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#retry);
    await this.#send();
    await this.#client?.end();
  }

  #wake(payload: string): void {
    const [topic = "", detail] = payload.split("\n");
    for (const wake of this.#subscribers.get(topic) ?? []) wake(detail);
  }

  /** A connection runs one query at a time. What is published meanwhile joins the next batch. */
  #send(): Promise<void> {
    this.#sending = this.#sending.then(() => this.#sendBatch());
    return this.#sending;
  }

  async #sendBatch(): Promise<void> {
    clearTimeout(this.#flush);
    this.#flush = undefined;
    if (!this.#client || this.#unsent.size === 0) return;
    const topics = [...this.#unsent];
    this.#unsent.clear();
    try {
      await this.#client.query("select pg_notify($1, topic) from unnest($2::text[]) topic", [
        CHANNEL,
        topics,
      ]);
    } catch {
      for (const topic of topics) this.#unsent.add(topic);
    }
  }

  #reconnect(): void {
    this.#client = undefined;
    clearTimeout(this.#retry);
    if (this.#stopped) return;
    this.#retry = setTimeout(() => this.start().catch(() => this.#reconnect()), RECONNECT_MS);
  }
}
