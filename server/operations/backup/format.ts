import { z } from "zod";

/**
 * A backup is gzipped JSON, one value to a line: a header; batches of rows, each row in
 * PostgreSQL's own text form; the jobs that were waiting; and an end mark.
 */
export const header = z.object({
  format: z.literal("invatna-backup"),
  version: z.literal(1),
  createdAt: z.iso.datetime(),
  /** How many migrations the database had, and so the shape of its rows. */
  migrations: z.int().min(1),
  keys: z.object({ ENCRYPTION_KEY: z.string(), SESSION_SECRET: z.string() }),
});
export type Header = z.output<typeof header>;

const waitingJob = z.object({ name: z.string(), data: z.looseObject({}) });
export type WaitingJob = z.output<typeof waitingJob>;

export const entry = z.union([
  z.object({ table: z.string(), rows: z.array(z.string()) }),
  z.object({ jobs: z.array(waitingJob) }),
  z.object({ end: z.literal(true) }),
]);
export type Entry = z.output<typeof entry>;

/** JSON does not escape U+2028 and U+2029, and a line reader would split the line at them. */
export function toLine(value: Header | Entry): string {
  return `${JSON.stringify(value).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029")}\n`;
}
