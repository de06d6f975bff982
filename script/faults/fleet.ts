import { setTimeout as sleep } from "node:timers/promises";

const ROLES = ["web", "web", "worker", "worker"];
const LOOK_MS = 50;

/** Two web and two worker processes, each started again when it dies, as a supervisor would. */
export class Fleet {
  /** The last words of each process that ended without being killed. */
  deaths = [];
  #outputs = [];
  #running = new Map();
  #stopping = false;
  #supervisors;

  constructor(installation, entry) {
    this.#supervisors = ROLES.map((role) => this.#supervise(installation, role, entry));
  }

  /** Every line that any of them has printed. */
  get log() {
    return this.#outputs.flat();
  }

  get whole() {
    return this.#running.size === ROLES.length;
  }

  running(role) {
    return [...this.#running].filter(([, own]) => own === role).map(([member]) => member);
  }

  kill(member) {
    this.#running.delete(member);
    return member.kill();
  }

  async stop() {
    this.#stopping = true;
    await Promise.all(this.#supervisors);
  }

  async #supervise(installation, role, entry) {
    while (!this.#stopping) {
      // A start fails while PostgreSQL is down.
      const member = await installation.start({ ROLE: role }, entry).catch((error) => {
        this.#outputs.push(error.message.split("\n"));
      });
      if (member) await this.#watch(member, role);
      else await sleep(10 * LOOK_MS);
    }
  }

  async #watch(member, role) {
    this.#outputs.push(member.output);
    this.#running.set(member, role);
    while (member.alive() && !this.#stopping) await sleep(LOOK_MS);
    if (member.alive()) await this.kill(member);
    else if (this.#running.delete(member)) this.deaths.push(member.output.slice(-20).join("\n"));
  }
}
