import { and, eq, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { reportChanged } from "./guest-changes.ts";

/** Gives each guest their own table label. Call it after `lockForEdit`. */
export async function setTables(
  tx: Context,
  event: Event,
  moves: { guestId: string; to: string }[],
): Promise<void> {
  const guestIds = moves.map(({ guestId }) => guestId);
  const labels = moves.map(({ to }) => to);
  await tx.db
    .update(guests)
    .set({ table: sql`given.name` })
    .from(sql`unnest(${sql.param(guestIds)}::uuid[], ${sql.param(labels)}::text[]) given(id, name)`)
    .where(and(eq(guests.eventId, event.id), sql`${guests.id} = given.id`));
  await reportChanged(tx, event, guestIds);
}
