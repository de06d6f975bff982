import { eq, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { notFound } from "#server/platform/errors";
import { type Card, cards } from "#shared/schema/cards";

/** The condition on `cards` for the section's own card, or else the event's. */
export function cardFor(eventId: SQLWrapper, sectionId: SQLWrapper): SQL {
  const best = sql`(select offered.id from cards offered
    where offered.event_id = ${eventId}
      and (offered.section_id is null or offered.section_id = ${sectionId})
    order by offered.section_id nulls last limit 1)`;
  return eq(cards.id, best);
}

const ofSection = prepared((db) =>
  db
    .select()
    .from(cards)
    .where(cardFor(sql.placeholder("eventId"), sql.placeholder("sectionId")))
    .prepare("card_of_section"),
);

/** The card that the guests of a section get. Checks no access: the caller must have done so. */
export async function findCard(
  ctx: Context,
  eventId: string,
  sectionId: string | null = null,
): Promise<Card | undefined> {
  return (await ofSection(ctx.db).execute({ eventId, sectionId }))[0];
}

export async function requireCard(
  ctx: Context,
  eventId: string,
  sectionId?: string | null,
): Promise<Card> {
  const card = await findCard(ctx, eventId, sectionId);
  if (!card) throw notFound("ليس لهذه المناسبة بطاقة.");
  return card;
}

/** For a change, which must not reach the event's card by way of a section that borrows it. */
export async function requireOwnCard(
  ctx: Context,
  eventId: string,
  sectionId: string | null = null,
): Promise<Card> {
  const card = await requireCard(ctx, eventId, sectionId);
  if (card.sectionId !== sectionId)
    throw notFound("ليس لهذا القسم بطاقة خاصة به. اختر له بطاقة أولًا.");
  return card;
}
