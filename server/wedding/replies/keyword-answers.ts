import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only, violates } from "#server/platform/database";
import { conflict, found, invalidField } from "#server/platform/errors";
import { accessEvent, accessEventOf } from "#server/wedding/events/access-event";
import { keywordForm } from "#shared/replies/keywords";
import { readReply } from "#shared/replies/read-reply";
import type { KeywordDetails } from "#shared/routes/replies";
import { type KeywordAnswer, keywordAnswers } from "#shared/schema/replies";

const MAX_KEYWORDS = 30;

const GONE = "لم نجد هذا الرد الجاهز. ربما حُذف.";

function toRow(details: KeywordDetails): KeywordDetails & { foldedKeyword: string } {
  const { stop, answer } = readReply(details.keyword);
  if (stop || answer) {
    throw invalidField(
      "keyword",
      "keyword_reserved",
      "هذه الكلمة نفهمها ردًّا على الدعوة أو طلبًا للإيقاف. اختر غيرها.",
    );
  }
  return { ...details, foldedKeyword: keywordForm(details.keyword) };
}

function explainTaken(error: unknown): never {
  if (!violates(error, "keyword_answers_keyword_unique")) throw error;
  throw invalidField("keyword", "keyword_taken", "لهذه الكلمة رد جاهز من قبل.");
}

export async function listKeywordAnswers(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<KeywordAnswer[]> {
  await accessEvent(ctx, actorId, eventId);
  return ctx.db
    .select()
    .from(keywordAnswers)
    .where(eq(keywordAnswers.eventId, eventId))
    .orderBy(keywordAnswers.createdAt, keywordAnswers.id);
}

export function addKeywordAnswer(
  ctx: Context,
  actorId: string,
  eventId: string,
  details: KeywordDetails,
): Promise<KeywordAnswer> {
  return inTransaction(ctx, async (tx) => {
    await accessEvent(tx, actorId, eventId, { lock: true });
    if ((await tx.db.$count(keywordAnswers, eq(keywordAnswers.eventId, eventId))) >= MAX_KEYWORDS) {
      throw conflict(
        "too_many_keywords",
        `للمناسبة ${MAX_KEYWORDS} ردًّا جاهزًا على الأكثر. احذف واحدًا أولًا.`,
      );
    }
    const row = { ...toRow(details), eventId, createdAt: tx.clock.now() };
    return only(await tx.db.insert(keywordAnswers).values(row).returning().catch(explainTaken));
  });
}

export async function updateKeywordAnswer(
  ctx: Context,
  actorId: string,
  keywordId: string,
  details: KeywordDetails,
): Promise<KeywordAnswer> {
  await accessEventOf(ctx, actorId, keywordAnswers, keywordId, { missing: GONE });
  const update = ctx.db
    .update(keywordAnswers)
    .set(toRow(details))
    .where(eq(keywordAnswers.id, keywordId));
  return found(await update.returning().catch(explainTaken), GONE);
}

export async function deleteKeywordAnswer(
  ctx: Context,
  actorId: string,
  keywordId: string,
): Promise<void> {
  await accessEventOf(ctx, actorId, keywordAnswers, keywordId, { missing: GONE });
  await ctx.db.delete(keywordAnswers).where(eq(keywordAnswers.id, keywordId));
}
