import { existsSync } from "node:fs";
import type { Config } from "#server/platform/config";
import { FULL_BELOW_MEGABYTES, freeMegabytes } from "#server/platform/disk-space";
import type { Finding } from "./finding.ts";

const LOW_BELOW_MEGABYTES = 1024;

/** The disk of the embedded database. */
export async function checkDisk({ DATABASE_URL, DATA_DIR }: Config): Promise<Finding[]> {
  if (DATABASE_URL || !existsSync(DATA_DIR)) return [];
  const free = await freeMegabytes(DATA_DIR);
  const topic = "disk";
  const text = `The disk of ${DATA_DIR} has ${free} MB free.`;
  if (free >= LOW_BELOW_MEGABYTES) return [{ level: "ok", topic, text }];
  const level = free < FULL_BELOW_MEGABYTES ? "fail" : "warn";
  return [{ level, topic, text: `${text} Make room: a full disk stops the database.` }];
}
