import { and, desc, isNotNull } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import type { EventAccess } from "#server/wedding/events/access-event";
import { wallTime } from "#shared/basics/dates";
import type { List, Paging } from "#shared/routes/fields";
import { guests } from "#shared/schema/guests";
import { addressee } from "#shared/wedding/card-layout";

interface Congratulation {
  guestId: string;
  name: string;
  text: string;
  at: Date;
}

/** Without `paging` it gives them all. */
export async function listCongratulations(
  ctx: Context,
  { visibleGuests }: EventAccess,
  paging?: Paging,
): Promise<List<Congratulation>> {
  const written = and(visibleGuests, isNotNull(guests.congratulatedAt));
  const query = ctx.db
    .select()
    .from(guests)
    .where(written)
    .orderBy(desc(guests.congratulatedAt), guests.position);
  const rows = await (paging ? query.limit(paging.limit).offset(paging.offset) : query);
  return {
    items: rows.map((guest) => ({
      guestId: guest.id,
      name: addressee(guest),
      text: guest.congratulation,
      at: guest.congratulatedAt ?? guest.createdAt,
    })),
    total: await ctx.db.$count(guests, written),
  };
}

export async function congratulationRows(ctx: Context, access: EventAccess): Promise<string[][]> {
  const { items } = await listCongratulations(ctx, access);
  return [
    ["الاسم", "التهنئة", "التاريخ"],
    ...items.map(({ name, text, at }) => [name, text, wallTime(at, access.event.zone).date]),
  ];
}
