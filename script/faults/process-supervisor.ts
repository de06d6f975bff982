import { setTimeout as sleep } from "node:timers/promises";

const ROLES = ["web", "web", "worker", "worker"];
const POLL_MS = 50;

/** Runs two web and two worker processes, and restarts any that exits. */
export class ProcessSupervisor {
  /** The last output of each process that exited without being killed. */
  crashes = [];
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

  get allRunning() {
    return this.#running.size === ROLES.length;
  }

  running(role) {
    return [...this.#running].filter(([, own]) => own === role).map(([child]) => child);
  }

  kill(child) {
    this.#running.delete(child);
    return child.kill();
  }

  async stop() {
    this.#stopping = true;
    await Promise.all(this.#supervisors);
  }

  async #supervise(installation, role, entry) {
    while (!this.#stopping) {
      // A start fails while PostgreSQL is down.
      const child = await installation.start({ ROLE: role }, entry).catch((error) => {
        this.#outputs.push(error.message.split("\n"));
      });
      if (child) await this.#watch(child, role);
      else await sleep(10 * POLL_MS);
    }
  }

  async #watch(child, role) {
    this.#outputs.push(child.output);
    this.#running.set(child, role);
    while (child.alive() && !this.#stopping) await sleep(POLL_MS);
    if (child.alive()) await this.kill(child);
    else if (this.#running.delete(child)) this.crashes.push(child.output.slice(-20).join("\n"));
  }
}
