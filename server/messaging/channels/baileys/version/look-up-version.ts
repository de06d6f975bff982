import { sql } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { messageOf } from "#server/platform/errors";
import { readSetting, writeSetting } from "#server/platform/settings";
import { DAY, HOUR, MINUTE } from "#shared/basics/dates";
import { fetchVersion } from "./fetch-version.ts";
import {
  BUILT_IN_VERSION,
  type LookUps,
  newestKnown,
  revisionOf,
  versionLookUps,
  versionUrl,
} from "./version.ts";

const PAUSE_WHILE_REFUSED_MS = 5 * MINUTE;

/** What prompts a look-up: a worker's start, the passing of time, or a 405 for this version. */
type Occasion = "start" | "routine" | { refused: string };

/**
 * Looks the version up if the occasion calls for it. A failure is recorded and not thrown, and the
 * last good version stays. Workers take turns, so one that waited finds the other's answer.
 */
export async function lookUpVersion(
  ctx: Context,
  occasion: Occasion,
  stopped?: AbortSignal,
): Promise<void> {
  const url = versionUrl(ctx.config);
  if (!url) return;
  await inTransaction(ctx, async (tx) => {
    await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext(${versionLookUps.key}))`);
    const before = await readSetting(tx, versionLookUps);
    const now = tx.clock.now();
    if (!isDue(before, occasion, now)) return;

    const refused = typeof occasion === "object" ? occasion.refused : undefined;
    const after: LookUps = {
      found: before.found,
      triedAt: now,
      refused: refused ?? before.refused,
    };
    try {
      const version = await fetchVersion(url, tx.config.WHATSAPP_PROXY_URLS, stopped);
      // A stale cache must not replace a version that works. One that is refused may give way.
      const oldest = refused ? BUILT_IN_VERSION : newestKnown(before);
      if (revisionOf(version) < revisionOf(oldest)) {
        throw new Error(`the answer, ${version}, is older than ${oldest}`);
      }
      after.found = { version, at: now };
    } catch (error) {
      if (stopped?.aborted) return;
      after.failure = messageOf(error);
      tx.log.warn({ failure: after.failure }, "WhatsApp's protocol version was not looked up");
    }
    await writeSetting(tx, versionLookUps, after);
  });
}

function isDue(lookUps: LookUps, occasion: Occasion, now: Date): boolean {
  if (occasion === "start") return true;
  const sinceLastTry = now.getTime() - (lookUps.triedAt?.getTime() ?? -Infinity);
  if (occasion === "routine") return sinceLastTry >= (lookUps.failure ? HOUR : DAY);
  if (occasion.refused !== newestKnown(lookUps)) return false;
  return occasion.refused !== lookUps.refused || sinceLastTry >= PAUSE_WHILE_REFUSED_MS;
}
