import { and, desc, eq, getTableColumns } from "drizzle-orm";
import type { List, Paging } from "../../shared/routes/fields.ts";
import { type Scan, scans } from "../../shared/schema/checkin.ts";
import { guests } from "../../shared/schema/guests.ts";
import { accessEvent, guestIsVisible } from "../events/access-event.ts";
import type { Context } from "../platform/context.ts";

export async function listScans(
  ctx: Context,
  actorId: string,
  eventId: string,
  { limit, offset, override }: Paging & { override?: boolean },
): Promise<List<Scan & { guestName: string | null }>> {
  const access = await accessEvent(ctx, actorId, eventId);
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
