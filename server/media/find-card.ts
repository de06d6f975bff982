import { eq, sql } from "drizzle-orm";
import { type Card, cards } from "../../shared/schema/cards.ts";
import type { Context } from "../platform/context.ts";
import { prepared } from "../platform/database.ts";
import { notFound } from "../platform/errors.ts";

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
