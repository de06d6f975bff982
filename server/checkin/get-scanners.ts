import { eq, type SQL } from "drizzle-orm";
import type { List, Paging } from "../../shared/routes/fields.ts";
import { accounts } from "../../shared/schema/accounts.ts";
import { scanners } from "../../shared/schema/checkin.ts";
import type { Event } from "../../shared/schema/events.ts";
import { accessEvent, accessEventOf } from "../events/access-event.ts";
import type { Context } from "../platform/context.ts";
import { found } from "../platform/errors.ts";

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
