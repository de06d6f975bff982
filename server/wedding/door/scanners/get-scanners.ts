import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { accessEvent, accessEventOf } from "#server/wedding/events/access-event";
import type { List, Paging } from "#shared/routes/fields";
import { scanners } from "#shared/schema/door";
import type { Event } from "#shared/schema/events";
import { findScanners, type Scanner } from "../find-scanners.ts";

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
