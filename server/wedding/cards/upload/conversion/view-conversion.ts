import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import { requireSection } from "#server/wedding/events/require-section";
import { type CardConversion, cardConversions } from "#shared/schema/card-conversions";
import { conversionFor, dropConversion } from "./conversions.ts";

type Shown = CardConversion & { status: "waiting" | "converting" | "failed" };

/** A video that is still being uploaded is not shown: it may never arrive. */
export async function viewConversion(
  ctx: Context,
  actorId: string,
  eventId: string,
  sectionId?: string,
): Promise<Shown | null> {
  const { event } = await accessEvent(ctx, actorId, eventId);
  await requireSection(ctx, event, sectionId);
  const [row] = await ctx.db
    .select()
    .from(cardConversions)
    .where(conversionFor(eventId, sectionId));
  return row && row.status !== "uploading" ? { ...row, status: row.status } : null;
}

export async function cancelConversion(
  ctx: Context,
  actorId: string,
  eventId: string,
  sectionId?: string,
): Promise<void> {
  const { event } = await accessEvent(ctx, actorId, eventId);
  await requireSection(ctx, event, sectionId);
  await dropConversion(ctx, eventId, sectionId);
  announce(ctx, event.hostId, "events");
}
