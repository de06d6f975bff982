import { eq, type SQL } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { accessEvent, accessEventOf } from "#server/wedding/events/access-event";
import type { List, Paging } from "#shared/routes/fields";
import { accounts } from "#shared/schema/accounts";
import { scanners } from "#shared/schema/door";
import type { Event } from "#shared/schema/events";

export interface Scanner {
  id: string;
  name: string;
  groups: string[];
  lastSeenAt: Date | null;
}

/** Oldest first. */
export function findScanners(ctx: Context, which: SQL): Promise<Scanner[]> {
  const { id, groups, lastSeenAt } = scanners;
  return ctx.db
    .select({ id, name: accounts.name, groups, lastSeenAt })
    .from(scanners)
    .innerJoin(accounts, eq(accounts.id, scanners.id))
    .where(which)
    .orderBy(accounts.createdAt, accounts.id);
}

export async function getScanner(
  ctx: Context,
  actorId: string,
  scannerId: string,
): Promise<{ scanner: Scanner; event: Event }> {
  const missing = "لم نجد هذا الباب.";
  const { event } = await accessEventOf(ctx, actorId, scanners, scannerId, { missing });
  return { event, scanner: found(await findScanners(ctx, eq(scanners.id, scannerId)), missing) };
}

export async function listScanners(
  ctx: Context,
  actorId: string,
  eventId: string,
  { limit, offset }: Paging,
): Promise<List<Scanner>> {
  await accessEvent(ctx, actorId, eventId);
  const all = await findScanners(ctx, eq(scanners.eventId, eventId));
  return { items: all.slice(offset, offset + limit), total: all.length };
}
