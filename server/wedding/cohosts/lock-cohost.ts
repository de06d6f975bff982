import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { found, notFound } from "#server/platform/errors";
import { accessEventOf, type EventAccess } from "#server/wedding/events/access-event";
import { type Cohost, cohosts } from "#shared/schema/cohosts";

const MISSING = "لم نجد هذا الداعي. ربما غادر المناسبة.";

/** Holds the event's row and the co-host's. One co-host's id answers 404 to another. */
export async function lockCohost(
  tx: Context,
  actorId: string,
  cohostId: string,
): Promise<{ access: EventAccess; cohost: Cohost }> {
  const options = { lock: true, cohosts: true, evenSuspended: true, missing: MISSING };
  const access = await accessEventOf(tx, actorId, cohosts, cohostId, options);
  if (access.cohost && access.cohost.id !== cohostId) throw notFound(MISSING);
  const rows = await tx.db
    .select()
    .from(cohosts)
    .where(eq(cohosts.id, cohostId))
    .for("no key update");
  return { access, cohost: found(rows, MISSING) };
}
