import { statfs } from "node:fs/promises";
import type { Config } from "./config.ts";

/** PostgreSQL writes its log in files of this size, and stops when it cannot add one. */
export const FULL_BELOW_MEGABYTES = 16;

/** The room left on a folder's disk for a user other than root. */
export async function freeMegabytes(folder: string): Promise<number> {
  const { bavail, bsize, files, ffree } = await statfs(folder);
  const outOfFiles = files > 0 && ffree === 0;
  return outOfFiles ? 0 : Math.floor((bavail * bsize) / 2 ** 20);
}

/** The disk of an external database cannot be seen from here. */
export async function isDataDiskFull({ DATABASE_URL, DATA_DIR }: Config): Promise<boolean> {
  return !DATABASE_URL && (await freeMegabytes(DATA_DIR)) < FULL_BELOW_MEGABYTES;
}
