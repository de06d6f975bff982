import { and, eq, isNull } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { notFound } from "#server/platform/errors";
import { accessEventOf, type EventAccess } from "#server/wedding/events/access-event";
import { guestImports } from "#shared/schema/guest-imports";

export const IMPORT_GONE =
  "هذه المعاينة انتهت أو أُضيف مدعووها. راجع قائمتك، وارفع الملف من جديد إن لزم.";

/** A preview is for the one who uploaded it, and adds the guests to their list. */
export async function accessImport(
  ctx: Context,
  actorId: string,
  importId: string,
): Promise<EventAccess> {
  const options = { cohosts: true, missing: IMPORT_GONE };
  const access = await accessEventOf(ctx, actorId, guestImports, importId, options);
  const uploader = access.cohost
    ? eq(guestImports.inviterId, actorId)
    : isNull(guestImports.inviterId);
  if (await ctx.db.$count(guestImports, and(eq(guestImports.id, importId), uploader)))
    return access;
  throw notFound(IMPORT_GONE);
}
