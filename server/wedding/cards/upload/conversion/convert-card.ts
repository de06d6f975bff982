import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { and, eq, sql } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import type { Job } from "#server/platform/jobs";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import {
  type CardConversion,
  cardConversionPieces,
  cardConversions,
} from "#shared/schema/card-conversions";
import { convertVideo } from "../../video/convert-video.ts";
import { findFfmpeg } from "../../video/find-ffmpeg.ts";
import { videoRefusal } from "../../video/refusals.ts";
import { ProgramFailed } from "../../video/run-limited.ts";
import { type Artwork, replaceCard } from "../replace-card.ts";
import { resizeImage } from "../resize-image.ts";
import { failConversion, IS_QUEUED } from "./conversions.ts";
import { NoLongerWanted, watchConversion } from "./watch-conversion.ts";
import { inWorkFolder } from "./work-folders.ts";

/** A video that was interrupted this often may be the cause. */
const MAX_ATTEMPTS = 3;

/** A fault of the video is told to the host. Any other is thrown, and the job starts again. */
export const convertCard: Job<{ conversionId: string; hostId: string }> = {
  name: "media.convert",
  concurrency: 2,
  tenantOf: ({ hostId }) => hostId,
  async run(ctx, { conversionId, hostId }) {
    const conversion = await claim(ctx, conversionId);
    if (!conversion) return;
    try {
      if (conversion.attempts > MAX_ATTEMPTS) throw videoRefusal("notConverted");
      await store(ctx, hostId, conversion, await convert(ctx, conversion));
    } catch (error) {
      if (error instanceof NoLongerWanted) return;
      if (error instanceof ProgramFailed) ctx.log.warn({ err: error }, "ffmpeg refused a video");
      const refusal = error instanceof ProgramFailed ? videoRefusal("notConverted") : error;
      if (!(refusal instanceof AppError)) throw error;
      await failConversion(ctx, conversionId, refusal);
      announce(ctx, hostId, "events");
    }
  },
};

async function claim(ctx: Context, id: string): Promise<CardConversion | undefined> {
  const attempts = sql`${cardConversions.attempts} + 1`;
  const [conversion] = await ctx.db
    .update(cardConversions)
    .set({ status: "converting", attempts, progress: 0, endsAt: null })
    .where(and(eq(cardConversions.id, id), IS_QUEUED))
    .returning();
  return conversion;
}

async function convert(ctx: Context, conversion: CardConversion): Promise<Artwork> {
  const ffmpeg = await findFfmpeg(ctx.config);
  if (!ffmpeg) throw videoRefusal("noFfmpeg");
  using watch = watchConversion(ctx, conversion);
  const { content, frame, ...size } = await inWorkFolder(async (folder) => {
    const source = join(folder, "upload");
    await writeFile(source, readPieces(ctx, conversion.id));
    return convertVideo(ffmpeg, source, watch.signal, watch.setProgress);
  });
  const poster = await resizeImage(frame);
  const files: Artwork["files"] = [
    { role: "sized", mimeType: "video/mp4", content },
    { role: "poster", mimeType: "image/jpeg", content: poster.content },
  ];
  return { type: "video", ...size, hasPoster: true, files };
}

async function* readPieces(ctx: Context, id: string): AsyncGenerator<Buffer> {
  const { conversionId, position, content } = cardConversionPieces;
  for (let next = 0; ; next++) {
    const [piece] = await ctx.db
      .select({ content })
      .from(cardConversionPieces)
      .where(and(eq(conversionId, id), eq(position, next)));
    if (!piece) return;
    yield piece.content;
  }
}

/** Every change of a card takes the event's lock, so one that the host made meanwhile is seen. */
function store(
  ctx: Context,
  hostId: string,
  { id, eventId, sectionId }: CardConversion,
  artwork: Artwork,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await accessEvent(tx, hostId, eventId, { lock: true });
    const { rowCount } = await tx.db.delete(cardConversions).where(eq(cardConversions.id, id));
    if (rowCount) await replaceCard(tx, hostId, eventId, artwork, sectionId ?? undefined);
  });
}
