import { eventPath } from "@/features/events/use-event.ts";

export function byHandPath(event: { id: string }): string {
  return `${eventPath(event, "send")}/by-hand`;
}
