import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import type { EventEdit } from "#shared/routes/events";
import { type Event, events } from "#shared/schema/events";
import { accessEvent } from "./access-event.ts";
import { planEdit } from "./plan-edit.ts";
import { eventChanged } from "./signals.ts";

export function updateEvent(
  ctx: Context,
  actorId: string,
  eventId: string,
  edit: EventEdit,
): Promise<Event> {
  return inTransaction(ctx, async (tx) => {
    const { event: before } = await accessEvent(tx, actorId, eventId, { lock: true });
    const { id, hostId, ...values } = await planEdit(tx, before, edit);
    const after = only(await tx.db.update(events).set(values).where(eq(events.id, id)).returning());
    await emit(tx, eventChanged, { before, after });
    announce(tx, hostId, "events");
    return after;
  });
}
