import { guestImports } from "../../../shared/schema/guest-imports.ts";
import { accessEventOf, type EventAccess } from "../../events/access-event.ts";
import type { Context } from "../../platform/context.ts";

export const IMPORT_GONE =
  "هذه المعاينة انتهت أو أُضيف مدعووها. راجع قائمتك، وارفع الملف من جديد إن لزم.";

export function accessImport(
  ctx: Context,
  actorId: string,
  importId: string,
): Promise<EventAccess> {
  return accessEventOf(ctx, actorId, guestImports, importId, { missing: IMPORT_GONE });
}
