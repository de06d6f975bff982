import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { type Event, events } from "#shared/schema/events";

/** For a job, which acts for nobody and may outlive its event. A request goes through `accessEvent`. */
export async function lockEvent(tx: Context, eventId: string): Promise<Event | undefined> {
  const [event] = await tx.db
    .select()
    .from(events)
    .where(eq(events.id, eventId))
    .for("no key update");
  return event;
}
