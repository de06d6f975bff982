import type { Context } from "./context.ts";
import type { Binding } from "./http/binding.ts";
import type { Job } from "./jobs.ts";
import type { Listener } from "./signals.ts";

export type Stop = () => Promise<void>;

/** All that a feature adds to the program. `main.ts` lists them. */
export interface Feature {
  routes?: Binding[];
  listeners?: Listener[];
  jobs?: Job[];
  /** Runs in every process before it serves. Several may run it at once. */
  prepare?(ctx: Context): Promise<void>;
  /** Long-lived work of a worker process. */
  work?(ctx: Context): Promise<Stop>;
}
