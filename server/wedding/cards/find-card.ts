import { eq, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { notFound } from "#server/platform/errors";
import { type Card, cards } from "#shared/schema/cards";

const ofEvent = prepared((db) =>
  db
    .select()
    .from(cards)
    .where(eq(cards.eventId, sql.placeholder("eventId")))
    .prepare("card_of_event"),
);

/** Checks no access: the caller must have done so. */
export async function findCard(ctx: Context, eventId: string): Promise<Card | undefined> {
  return (await ofEvent(ctx.db).execute({ eventId }))[0];
}

export async function requireCard(ctx: Context, eventId: string): Promise<Card> {
  const card = await findCard(ctx, eventId);
  if (!card) throw notFound("ليس لهذه المناسبة بطاقة.");
  return card;
}
