import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { ApiClient } from "../../tests/support/api-client.ts";

const RETRY_MS = 200;

/** Calls the web processes in turn, and repeats a call until it has an answer that is no 5xx. */
export class RetryingClient {
  repeats = 0;
  #processes;
  #ended;
  #turn = 0;

  constructor(processes, ended) {
    this.#processes = processes;
    this.#ended = ended;
  }

  /** `request` takes a process's URL and returns an object with a `status`. */
  async retry(request) {
    for (; ; this.repeats++) {
      this.#ended.throwIfAborted();
      const webs = this.#processes.running("web");
      const web = webs[this.#turn++ % webs.length];
      const answer = web && (await request(web.url).catch(() => null));
      if (answer && answer.status < 500) return answer;
      await sleep(RETRY_MS);
    }
  }

  /** All the tries share one `Idempotency-Key`. `person` holds a cookie, or is null. */
  attempt(person, route, args) {
    const headers = { "idempotency-key": randomUUID(), cookie: person?.cookie ?? "" };
    return this.retry((url) => new ApiClient(url, headers).attempt(route, args));
  }

  /** Gives the body, and throws on a refusal. */
  async call(person, route, args) {
    const { status, body } = await this.attempt(person, route, args);
    if (status >= 400) throw new Error(`${route.path} answered ${status} ${body.error?.code}`);
    return body;
  }
}
