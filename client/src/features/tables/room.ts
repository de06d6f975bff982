import type { TableView } from "@shared/routes/tables.ts";
import type { Tone } from "@/ui/tone.ts";

/** Whose tables a screen is about: a section's, or those of the event itself. */
export interface Room {
  eventId: string;
  sectionId?: string;
}

export function isOver({ accepted, size }: TableView): boolean {
  return size !== null && accepted > size;
}

/** After those who accepted and those who have yet to answer. Negative when there are too many. */
export function freeChairs({ size, accepted, waiting }: TableView): number | undefined {
  return size === null ? undefined : size - accepted - waiting;
}

export function describeFill(table: TableView): { text: string; tone: Tone } {
  const free = freeChairs(table);
  if (free === undefined) return { text: "بلا عدد مقاعد", tone: "neutral" };
  if (isOver(table)) return { text: `زائدة ${-(free + table.waiting)}`, tone: "danger" };
  if (free < 0) return { text: `قد تزيد ${-free}`, tone: "warning" };
  return free === 0 ? { text: "مكتملة", tone: "brand" } : { text: `الشاغر ${free}`, tone: "good" };
}
