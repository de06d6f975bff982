import type { EventView } from "@shared/routes/events.ts";
import { REQUIRED_DETAILS, type RequiredDetail } from "@shared/wedding/event-rules.ts";

export const PHASE_NAMES = { running: "قائمة الآن", finished: "انتهت", cancelled: "ملغاة" };

/** Whether guests can still be invited, and can still answer. */
export function isOpen({ phase }: EventView): boolean {
  return phase === "upcoming" || phase === "running";
}

/** The labels of the details that must be filled in before sending. Empty when none is missing. */
export function missingNames({ missing }: EventView): string {
  return missing.map((detail) => REQUIRED_DETAILS[detail as RequiredDetail]).join("، ");
}
