import { randomUUID } from "node:crypto";
import { between } from "#server/platform/waiting";
import { checkIn, LIST_PARTS, syncDoor } from "#shared/routes/door/staff";
import { post } from "../load.ts";
import type { Crowd } from "./crowd.ts";
import { DOOR } from "./traffic.ts";

/** Scans the passes one after another, and gives how many were admitted. */
export async function scanPasses(crowd: Crowd, cookie: string, passes: string[]): Promise<number> {
  let admitted = 0;
  for (const pass of passes) {
    if (!(await crowd.pause(between(0, 2 * DOOR.scanEveryMs)))) break;
    const call = post(checkIn.path, { pass, scanId: randomUUID() }, { cookie });
    const { result } = JSON.parse(String(await crowd.request("scan", call)));
    if (result !== "admitted") throw new Error(`a valid pass was judged ${result}`);
    admitted++;
  }
  return admitted;
}

/** Keeps the door's offline list up to date, as the scanner does. */
export async function keepListInStep(crowd: Crowd, cookie: string): Promise<void> {
  const digests = Array.from({ length: LIST_PARTS }, () => "");
  let waitMs = between(0, DOOR.syncEveryMs);
  while (await crowd.pause(waitMs)) {
    const call = post(syncDoor.path, { records: [], digests }, { cookie });
    const { parts } = JSON.parse(String(await crowd.request("door's list", call)));
    for (const { index, digest } of parts) digests[index] = digest;
    waitMs = DOOR.syncEveryMs;
  }
}
