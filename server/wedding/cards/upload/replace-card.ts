import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import { announceToCohosts } from "#server/wedding/events/announce-to-cohosts";
import { requireSection } from "#server/wedding/events/require-section";
import { type Card, type CardFile, cardFiles, cards } from "#shared/schema/cards";
import { requireDesign } from "../designs/find-design.ts";
import { STOCK_SIZE, stockLayout } from "../drawing/stock-designs.ts";
import { findCard } from "../find-card.ts";
import { paletteOf } from "../palette/palette-of.ts";
import { dropConversion } from "./conversion/conversions.ts";
import { requireMediaRoom } from "./require-media-room.ts";

export interface Artwork extends Pick<Card, "type" | "width" | "height"> {
  design?: string;
  colourway?: string;
  hasPoster?: boolean;
  files: Omit<CardFile, "cardId">[];
}

export async function chooseDesign(
  ctx: Context,
  actorId: string,
  eventId: string,
  { design, colourway }: { design: string; colourway?: string },
  sectionId?: string,
): Promise<void> {
  requireDesign({ design, colourway });
  return replaceCard(
    ctx,
    actorId,
    eventId,
    { type: "image", ...STOCK_SIZE, design, colourway, files: [] },
    sectionId,
  );
}

/**
 * With no artwork the event is left without a card, and a section with the event's. The latest
 * choice wins, so a video that was to replace this card is given up.
 */
export async function replaceCard(
  ctx: Context,
  actorId: string,
  eventId: string,
  artwork?: Artwork,
  sectionId?: string,
): Promise<void> {
  const picture = artwork?.files.find(isStillPicture);
  const palette = picture && (await paletteOf(picture.content));
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEvent(tx, actorId, eventId, { lock: true });
    await requireSection(tx, event, sectionId);
    const present = await findCard(tx, eventId, sectionId);
    const before = present?.sectionId === (sectionId ?? null) ? present : undefined;
    if (artwork) await requireMediaRoom(tx, event, artwork.files, before);
    await dropConversion(tx, eventId, sectionId);
    if (before) await tx.db.delete(cards).where(eq(cards.id, before.id));
    announce(tx, event.hostId, "events");
    await announceToCohosts(tx, event.id, "events");
    if (!artwork) return;
    const { files, ...values } = artwork;
    const layout = layoutFor(artwork, before);
    const card = only(
      await tx.db
        .insert(cards)
        .values({ ...values, eventId, sectionId, layout, palette })
        .returning(),
    );
    for (const file of files) await tx.db.insert(cardFiles).values({ ...file, cardId: card.id });
  });
}

/** The picture as guests get it, or a video's poster. */
function isStillPicture({ role, mimeType }: Artwork["files"][number]): boolean {
  return role !== "original" && mimeType === "image/jpeg";
}

/**
 * A corrected picture of the same shape keeps the names where the host put them, and a code that
 * they took off one design stays off the next.
 */
function layoutFor({ type, design, width, height }: Artwork, before?: Card): Card["layout"] {
  if (design && before?.design && !before.layout?.pass)
    return { ...stockLayout(design), pass: null };
  if (design) return stockLayout(design);
  if (type === "video" || !before || before.design) return null;
  return Math.abs(width / height - before.width / before.height) < 0.01 ? before.layout : null;
}
