import type { EventDetails } from "../../shared/routes/events.ts";
import { type Event, events } from "../../shared/schema/events.ts";
import type { Context } from "../platform/context.ts";
import { only } from "../platform/database.ts";
import { announce } from "../platform/live.ts";
import { resolveDetails } from "./resolve-details.ts";

export async function createEvent(
  ctx: Context,
  hostId: string,
  details: EventDetails & { title: string },
): Promise<Event> {
  const values = await resolveDetails(ctx, hostId, details);
  const rows = await ctx.db
    .insert(events)
    .values({ ...values, title: details.title, hostId, createdAt: ctx.clock.now() })
    .returning();
  announce(ctx, hostId, "events");
  return only(rows);
}
