import { and, eq, type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { type CardFile, cardFiles } from "#shared/schema/cards";
import type { Media } from "./send-media.ts";

type Role = CardFile["role"];

const GONE = "لم نجد هذا الملف. ربما استُبدل أو حُذف.";

function isFile(cardId: string, role: Role): SQL | undefined {
  return and(eq(cardFiles.cardId, cardId), eq(cardFiles.role, role));
}

export async function readCardFile(ctx: Context, cardId: string, role: Role): Promise<Buffer> {
  const rows = await ctx.db
    .select({ content: cardFiles.content })
    .from(cardFiles)
    .where(isFile(cardId, role));
  return found(rows, GONE).content;
}

/** Reads a stored file a slice at a time, so a video is never whole in memory for one viewer. */
export async function openCardFile(ctx: Context, cardId: string, role: Role): Promise<Media> {
  const file = await ctx.db
    .select({ mimeType: cardFiles.mimeType, size: sql<number>`octet_length(${cardFiles.content})` })
    .from(cardFiles)
    .where(isFile(cardId, role));
  return {
    ...found(file, GONE),
    async read(start, length) {
      const slice = sql<Buffer>`substring(${cardFiles.content} from ${start + 1}::int for ${length}::int)`;
      const rows = await ctx.db.select({ slice }).from(cardFiles).where(isFile(cardId, role));
      return found(rows, GONE).slice;
    },
  };
}
