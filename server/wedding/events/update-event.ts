import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import type { EventEdit } from "#shared/routes/events";
import { type Event, events } from "#shared/schema/events";
import { sections } from "#shared/schema/sections";
import { accessEvent } from "./access-event.ts";
import { type EditPlan, planEdit } from "./plan-edit.ts";
import { eventChanged } from "./signals.ts";

export function updateEvent(
  ctx: Context,
  actorId: string,
  eventId: string,
  edit: EventEdit,
): Promise<Event> {
  return inTransaction(ctx, async (tx) => {
    const { event: before } = await accessEvent(tx, actorId, eventId, { lock: true });
    const plan = await planEdit(tx, before, edit);
    await saveEdit(tx, before, plan);
    return plan.event;
  });
}

/** The event must have been locked before the edit was planned. */
export async function saveEdit(tx: Context, before: Event, plan: EditPlan): Promise<void> {
  const { id, hostId, ...values } = plan.event;
  await tx.db.update(events).set(values).where(eq(events.id, id));
  for (const { id: sectionId, eventId, position, ...details } of plan.sections) {
    await tx.db.update(sections).set(details).where(eq(sections.id, sectionId));
  }
  await emit(tx, eventChanged, { before, after: plan.event, forGuests: plan.forGuests });
  announce(tx, hostId, "events");
}
