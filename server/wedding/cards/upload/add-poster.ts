import { and, eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, invalid } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import { announceToCohosts } from "#server/wedding/events/announce-to-cohosts";
import { cardFiles, cards } from "#shared/schema/cards";
import { requireOwnCard } from "../find-card.ts";
import { paletteOf } from "../palette/palette-of.ts";
import { detectUploadType } from "./detect-upload-type.ts";
import { requireMediaRoom } from "./require-media-room.ts";
import { resizeImage } from "./resize-image.ts";

/** The server decodes no video, so the host's browser supplies a frame. The first one stays. */
export async function addPoster(
  ctx: Context,
  actorId: string,
  eventId: string,
  upload: Buffer,
  sectionId?: string,
): Promise<void> {
  const { event } = await accessEvent(ctx, actorId, eventId);
  const card = await requireOwnCard(ctx, eventId, sectionId);
  if (card.type !== "video") throw conflict("not_a_video", "صورة الغلاف لبطاقات الفيديو فقط.");
  if ((await detectUploadType(upload)).type !== "image") {
    throw invalid("unsupported_file", "غلاف الفيديو يجب أن يكون صورة.");
  }
  const { content } = await resizeImage(upload);
  const palette = await paletteOf(content);
  await inTransaction(ctx, async (tx) => {
    if (!card.hasPoster) await requireMediaRoom(tx, event, [{ content }]);
    await tx.db
      .insert(cardFiles)
      .values({ cardId: card.id, role: "poster", mimeType: "image/jpeg", content })
      .onConflictDoNothing();
    await tx.db
      .update(cards)
      .set({ hasPoster: true, palette })
      .where(and(eq(cards.id, card.id), eq(cards.hasPoster, false)));
    announce(tx, event.hostId, "events");
    await announceToCohosts(tx, event.id, "events");
  });
}
