import { and, eq, inArray, ne } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only, postgresError } from "#server/platform/database";
import { type AppError, conflict } from "#server/platform/errors";
import { enqueue } from "#server/platform/jobs";
import { announce } from "#server/platform/live";
import { lockLimit } from "#server/platform/lock-limit";
import { accessEvent } from "#server/wedding/events/access-event";
import { requireSection } from "#server/wedding/events/require-section";
import { cardConversionPieces, cardConversions } from "#shared/schema/card-conversions";
import { events } from "#shared/schema/events";
import { UPLOAD_LIMITS } from "#shared/wedding/card-uploads";
import { dropConversion } from "./conversions.ts";
import { convertCard } from "./convert-card.ts";

const FOREIGN_KEY_VIOLATION = "23503";

/**
 * Stores a video for a worker to convert, in place of any that was waiting for the same card.
 * Each piece is committed alone, so that a slow phone holds no transaction open.
 */
export async function queueConversion(
  ctx: Context,
  actorId: string,
  eventId: string,
  pieces: Iterable<Buffer> | AsyncIterable<Buffer>,
  sectionId?: string,
): Promise<void> {
  const { conversionId, hostId } = await openConversion(ctx, actorId, eventId, sectionId);
  const isThisOne = eq(cardConversions.id, conversionId);
  try {
    let position = 0;
    for await (const content of pieces) {
      await ctx.db.insert(cardConversionPieces).values({ conversionId, position, content });
      position++;
    }
    await inTransaction(ctx, async (tx) => {
      const { rowCount } = await tx.db
        .update(cardConversions)
        .set({ status: "waiting" })
        .where(isThisOne);
      if (!rowCount) throw overtaken();
      await enqueue(tx, convertCard, { conversionId, hostId });
      announce(tx, hostId, "events");
    });
  } catch (error) {
    await ctx.db.delete(cardConversions).where(isThisOne);
    throw postgresError(error)?.code === FOREIGN_KEY_VIOLATION ? overtaken() : error;
  }
}

function overtaken(): AppError {
  return conflict("card_changed", "تغيّرت البطاقة أثناء رفع الفيديو. ارفعه من جديد ليحلّ محلها.");
}

function openConversion(
  ctx: Context,
  actorId: string,
  eventId: string,
  sectionId?: string,
): Promise<{ conversionId: string; hostId: string }> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEvent(tx, actorId, eventId, { lock: true });
    await requireSection(tx, event, sectionId);
    await dropConversion(tx, eventId, sectionId);
    await requireTurn(tx, event.hostId);
    const { id } = only(
      await tx.db
        .insert(cardConversions)
        .values({ eventId, sectionId, status: "uploading", createdAt: tx.clock.now() })
        .returning(),
    );
    return { conversionId: id, hostId: event.hostId };
  });
}

/** Waiting videos are outside the media quota, which a converted one may well fit. This bounds them. */
async function requireTurn(tx: Context, hostId: string): Promise<void> {
  await lockLimit(tx, "media", hostId);
  const ownEvents = tx.db.select({ id: events.id }).from(events).where(eq(events.hostId, hostId));
  const underWay = await tx.db.$count(
    cardConversions,
    and(inArray(cardConversions.eventId, ownEvents), ne(cardConversions.status, "failed")),
  );
  if (underWay < UPLOAD_LIMITS.videosAtOnce) return;
  throw conflict("too_many_videos", "نجهّز لك مقاطع أخرى الآن. ارفع هذا المقطع بعد أن يكتمل أحدها.");
}
