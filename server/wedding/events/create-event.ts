import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { announce } from "#server/platform/live";
import type { EventDetails } from "#shared/routes/events";
import { type Event, events } from "#shared/schema/events";
import { requireEventRoom } from "./require-event-room.ts";
import { resolveDetails } from "./resolve-details.ts";

export async function createEvent(
  ctx: Context,
  hostId: string,
  details: EventDetails & { title: string },
): Promise<Event> {
  const values = await resolveDetails(ctx, hostId, details);
  const rows = await inTransaction(ctx, async (tx) => {
    await requireEventRoom(tx, hostId);
    return tx.db
      .insert(events)
      .values({ ...values, title: details.title, hostId, createdAt: ctx.clock.now() })
      .returning();
  });
  announce(ctx, hostId, "events");
  return only(rows);
}
