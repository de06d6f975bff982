import type { Context } from "#server/platform/context";
import { accessEventOf, type EventAccess } from "#server/wedding/events/access-event";
import { guestImports } from "#shared/schema/guest-imports";

export const IMPORT_GONE =
  "هذه المعاينة انتهت أو أُضيف مدعووها. راجع قائمتك، وارفع الملف من جديد إن لزم.";

export function accessImport(
  ctx: Context,
  actorId: string,
  importId: string,
): Promise<EventAccess> {
  return accessEventOf(ctx, actorId, guestImports, importId, { missing: IMPORT_GONE });
}
