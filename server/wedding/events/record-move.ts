import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { type Event, events } from "#shared/schema/events";
import { sectionsOf } from "./event-for-guest.ts";
import { lastEnd } from "./plan-edit.ts";

/** Guests have changed section, which for them is a new revision. The caller has locked the event. */
export async function recordMove(tx: Context, event: Event): Promise<Event> {
  const endsAt = await lastEnd(tx, { event, sections: await sectionsOf(tx, event.id) });
  return only(
    await tx.db
      .update(events)
      .set({ revision: event.revision + 1, endsAt })
      .where(eq(events.id, event.id))
      .returning(),
  );
}
