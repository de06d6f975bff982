import { lastBackupAt } from "#server/operations/backup/last-backup";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import { DAY } from "#shared/basics/dates";
import type { Finding } from "./finding.ts";

/** A nightly backup may miss one night. */
const RECENT_MS = 2 * DAY;

/** It knows only the backups that `invatna backup` wrote, and not whether the file still exists. */
export async function checkBackup(ctx: Context): Promise<Finding[]> {
  const topic = "backup";
  const at = await readSetting(ctx, lastBackupAt);
  const isRecent = at && ctx.clock.now().getTime() - at.getTime() < RECENT_MS;
  const last = at ? `The last backup is of ${at.toISOString()}.` : "No backup is on record.";
  if (isRecent) return [{ level: "ok", topic, text: last }];
  return [{ level: "warn", topic, text: `${last} Write one with: invatna backup`, missing: true }];
}
