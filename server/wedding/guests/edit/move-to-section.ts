import { and, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import type { EventAccess } from "#server/wedding/events/access-event";
import { recordMove } from "#server/wedding/events/record-move";
import { requireSection } from "#server/wedding/events/require-section";
import { guests } from "#shared/schema/guests";
import { chosenGuests } from "../list/filter-guests.ts";
import { guestsMoved } from "../signals.ts";
import { requireMayInviteTo } from "./cohost-limits.ts";

/** A table belongs to its section. It is kept only by a guest who is given their first section. */
const TABLE_AFTER_MOVE = sql`case when ${guests.sectionId} is null then ${guests.table} else '' end`;

interface Destination {
  sectionId?: string | null;
  table?: string;
  notify?: boolean;
}

/** The one way to change a guest's section. Call it after `lockForEdit` and before `reportChanged`. */
export async function moveToSection(
  tx: Context,
  access: EventAccess,
  chosenIds: string[],
  { sectionId, table, notify = true }: Destination,
): Promise<void> {
  if (sectionId === undefined) return;
  await requireSection(tx, access.event, sectionId);
  const moved = await tx.db
    .update(guests)
    .set({ sectionId, table: table ?? TABLE_AFTER_MOVE })
    .where(
      and(chosenGuests(access, chosenIds), sql`${guests.sectionId} is distinct from ${sectionId}`),
    )
    .returning({ id: guests.id });
  if (moved.length === 0) return;
  requireMayInviteTo(access.cohost, sectionId);
  const event = await recordMove(tx, access.event);
  await emit(tx, guestsMoved, { event, sectionId, guestIds: moved.map(({ id }) => id), notify });
  announce(tx, event.hostId, "door");
}
