import { and, eq } from "drizzle-orm";
import { type Event, events } from "../../../shared/schema/events.ts";
import { guestImports } from "../../../shared/schema/guest-imports.ts";
import type { Context } from "../../platform/context.ts";
import { found } from "../../platform/errors.ts";

export const IMPORT_GONE =
  "هذه المعاينة انتهت أو أُضيف مدعووها. راجع قائمتك، وارفع الملف من جديد إن لزم.";

/** The event of an import. Another host's import answers 404. */
export async function eventOfImport(
  ctx: Context,
  hostId: string,
  importId: string,
): Promise<Event> {
  const rows = await ctx.db
    .select({ event: events })
    .from(guestImports)
    .innerJoin(events, eq(events.id, guestImports.eventId))
    .where(and(eq(guestImports.id, importId), eq(events.hostId, hostId)));
  return found(rows, IMPORT_GONE).event;
}
