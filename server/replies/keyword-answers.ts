import { and, eq } from "drizzle-orm";
import { keywordForm } from "../../shared/replies/keywords.ts";
import { readReply } from "../../shared/replies/read-reply.ts";
import type { KeywordDetails } from "../../shared/routes/replies.ts";
import { events } from "../../shared/schema/events.ts";
import { type KeywordAnswer, keywordAnswers } from "../../shared/schema/replies.ts";
import { getEvent } from "../events/get-event.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { only, violates } from "../platform/database.ts";
import { conflict, found, invalidField } from "../platform/errors.ts";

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

async function requireOwn(ctx: Context, hostId: string, keywordId: string): Promise<void> {
  found(
    await ctx.db
      .select({ id: keywordAnswers.id })
      .from(keywordAnswers)
      .innerJoin(events, eq(events.id, keywordAnswers.eventId))
      .where(and(eq(keywordAnswers.id, keywordId), eq(events.hostId, hostId))),
    GONE,
  );
}

export async function listKeywordAnswers(
  ctx: Context,
  hostId: string,
  eventId: string,
): Promise<KeywordAnswer[]> {
  await getEvent(ctx, hostId, eventId);
  return ctx.db
    .select()
    .from(keywordAnswers)
    .where(eq(keywordAnswers.eventId, eventId))
    .orderBy(keywordAnswers.createdAt, keywordAnswers.id);
}

export function addKeywordAnswer(
  ctx: Context,
  hostId: string,
  eventId: string,
  details: KeywordDetails,
): Promise<KeywordAnswer> {
  return inTransaction(ctx, async (tx) => {
    await getEvent(tx, hostId, eventId, { lock: true });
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
  hostId: string,
  keywordId: string,
  details: KeywordDetails,
): Promise<KeywordAnswer> {
  await requireOwn(ctx, hostId, keywordId);
  const update = ctx.db
    .update(keywordAnswers)
    .set(toRow(details))
    .where(eq(keywordAnswers.id, keywordId));
  return found(await update.returning().catch(explainTaken), GONE);
}

export async function deleteKeywordAnswer(
  ctx: Context,
  hostId: string,
  keywordId: string,
): Promise<void> {
  await requireOwn(ctx, hostId, keywordId);
  await ctx.db.delete(keywordAnswers).where(eq(keywordAnswers.id, keywordId));
}
