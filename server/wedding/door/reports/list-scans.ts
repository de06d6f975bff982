import { and, desc, eq, getTableColumns } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { accessEvent, guestIsVisible } from "#server/wedding/events/access-event";
import type { List, Paging } from "#shared/routes/fields";
import { type Scan, scans } from "#shared/schema/door";
import { guests } from "#shared/schema/guests";

export async function listScans(
  ctx: Context,
  actorId: string,
  eventId: string,
  { limit, offset, override }: Paging & { override?: boolean },
): Promise<List<Scan & { guestName: string | null }>> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const wanted = and(
    eq(scans.eventId, eventId),
    guestIsVisible(access, scans.guestId),
    override === undefined ? undefined : eq(scans.override, override),
  );
  const items = await ctx.db
    .select({ ...getTableColumns(scans), guestName: guests.name })
    .from(scans)
    .leftJoin(guests, eq(guests.id, scans.guestId))
    .where(wanted)
    .orderBy(desc(scans.scannedAt), scans.id)
    .limit(limit)
    .offset(offset);
  return { items, total: await ctx.db.$count(scans, wanted) };
}
