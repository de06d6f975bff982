import type { EventView } from "@shared/routes/events.ts";
import { createContext, use } from "react";

export const CurrentEvent = createContext<EventView | null>(null);

/** The event that the screen belongs to, already loaded. */
export function useEvent(): EventView {
  const event = use(CurrentEvent);
  if (!event) throw new Error("useEvent was called outside an event's screens");
  return event;
}

export type EventSection =
  | "details"
  | "sections"
  | "guests"
  | "guests/import"
  | "cohosts"
  | "chairs"
  | "message"
  | "card"
  | "number"
  | "send"
  | "follow-ups"
  | "replies"
  | "wishes"
  | "tables"
  | "door";

export function eventPath(event: { id: string }, section?: EventSection): string {
  return `/dashboard/events/${event.id}${section ? `/${section}` : ""}`;
}
