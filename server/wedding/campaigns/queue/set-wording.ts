import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import { announceToCohosts } from "#server/wedding/events/announce-to-cohosts";
import { accessSection } from "#server/wedding/events/edit-sections";
import { requireSection } from "#server/wedding/events/require-section";
import type { Wording } from "#shared/message/wording";
import { sectionWordings, wordings } from "#shared/schema/campaigns";
import { reviseQueue } from "./revise-queue.ts";

export function setWording(
  ctx: Context,
  actorId: string,
  eventId: string,
  { sectionId, ...wording }: Wording & { sectionId?: string },
): Promise<Wording> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEvent(tx, actorId, eventId, { lock: true });
    const section = await requireSection(tx, event, sectionId);
    if (section) {
      await tx.db
        .insert(sectionWordings)
        .values({ ...wording, sectionId: section.id })
        .onConflictDoUpdate({ target: sectionWordings.sectionId, set: wording });
    } else {
      await tx.db
        .insert(wordings)
        .values({ ...wording, eventId })
        .onConflictDoUpdate({ target: wordings.eventId, set: wording });
    }
    await reviseQueue(tx, event);
    announce(tx, event.hostId, "events");
    await announceToCohosts(tx, event.id, "events");
    return wording;
  });
}

export function dropSectionWording(
  ctx: Context,
  actorId: string,
  sectionId: string,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessSection(tx, actorId, sectionId, { lock: true });
    await tx.db.delete(sectionWordings).where(eq(sectionWordings.sectionId, sectionId));
    await reviseQueue(tx, event);
    announce(tx, event.hostId, "events");
    await announceToCohosts(tx, event.id, "events");
  });
}
