import type { Event } from "../../shared/schema/events.ts";
import type { Context } from "../platform/context.ts";
import { accessEvent } from "./access-event.ts";

/** Only `replies/` still calls this. Use `accessEvent`. */
export async function getEvent(
  ctx: Context,
  actorId: string,
  eventId: string,
  { lock = false } = {},
): Promise<Event> {
  return (await accessEvent(ctx, actorId, eventId, { lock })).event;
}
