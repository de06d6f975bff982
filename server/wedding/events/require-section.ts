import { and, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import type { Event } from "#shared/schema/events";
import { type Section, sections } from "#shared/schema/sections";

export const SECTION_MISSING = "لم نجد هذا القسم في المناسبة. ربما حُذف.";

/**
 * The section that a request names, if it names one. Another event's answers 404.
 * With `lock`, it cannot be deleted until this transaction ends.
 */
export async function requireSection(
  ctx: Context,
  event: Pick<Event, "id">,
  sectionId?: string | null,
  { lock = false } = {},
): Promise<Section | undefined> {
  if (!sectionId) return undefined;
  const query = ctx.db
    .select()
    .from(sections)
    .where(and(eq(sections.id, sectionId), eq(sections.eventId, event.id)));
  return found(await (lock ? query.for("key share") : query), SECTION_MISSING);
}
