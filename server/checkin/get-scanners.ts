import { and, eq, type SQL } from "drizzle-orm";
import type { List, Paging } from "../../shared/routes/fields.ts";
import { accounts } from "../../shared/schema/accounts.ts";
import { scanners } from "../../shared/schema/checkin.ts";
import { events } from "../../shared/schema/events.ts";
import { getEvent } from "../events/get-event.ts";
import type { Context } from "../platform/context.ts";
import { found } from "../platform/errors.ts";

export interface Scanner {
  id: string;
  name: string;
  groups: string[];
  lastSeenAt: Date | null;
}

/** A host's scanners, oldest first. */
export function scannersOf(ctx: Context, hostId: string, only?: SQL): Promise<Scanner[]> {
  const { id, groups, lastSeenAt } = scanners;
  return ctx.db
    .select({ id, name: accounts.name, groups, lastSeenAt })
    .from(scanners)
    .innerJoin(accounts, eq(accounts.id, scanners.id))
    .innerJoin(events, eq(events.id, scanners.eventId))
    .where(and(eq(events.hostId, hostId), only))
    .orderBy(accounts.createdAt, accounts.id);
}

/** Another host's scanner answers 404. */
export async function getScanner(
  ctx: Context,
  hostId: string,
  scannerId: string,
): Promise<Scanner> {
  return found(await scannersOf(ctx, hostId, eq(scanners.id, scannerId)), "لم نجد هذا الباب.");
}

export async function listScanners(
  ctx: Context,
  hostId: string,
  eventId: string,
  { limit, offset }: Paging,
): Promise<List<Scanner>> {
  await getEvent(ctx, hostId, eventId);
  const all = await scannersOf(ctx, hostId, eq(scanners.eventId, eventId));
  return { items: all.slice(offset, offset + limit), total: all.length };
}
