import { and, desc, isNotNull } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { inReportedPieces } from "#server/platform/pieces";
import type { EventAccess } from "#server/wedding/events/access-event";
import type { Sheet } from "#server/wedding/guests/export/spreadsheet";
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
  const { id, name, title, language, congratulation, congratulatedAt, createdAt } = guests;
  const query = ctx.db
    .select({ id, name, title, language, congratulation, congratulatedAt, createdAt })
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

export async function congratulationSheet(ctx: Context, access: EventAccess): Promise<Sheet> {
  const { items } = await listCongratulations(ctx, access);
  async function* readRows(): AsyncGenerator<string[][]> {
    for await (const piece of inReportedPieces(ctx, "exporting", items)) {
      yield piece.map(({ name, text, at }) => [name, text, wallTime(at, access.event.zone).date]);
    }
  }
  return { headings: ["الاسم", "التهنئة", "التاريخ"], pieces: readRows() };
}
