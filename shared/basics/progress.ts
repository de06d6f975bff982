/** The kinds of work that can take seconds, because they go through a whole list. */
export type Step = "adding" | "queueing" | "rewriting" | "stopping" | "moving" | "exporting";

export interface Progress {
  step: Step;
  done: number;
  total: number;
}

/** Sent on the live stream, as an event of this name, while a request is still unanswered. */
export const PROGRESS_EVENT = "progress";

export interface ProgressReport extends Progress {
  /** The request's path, without its query. */
  path: string;
}
