import { and, eq, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { type Guest, guests, inheritedLinks } from "#shared/schema/guests";

export const HAS_PHONE = sql`${guests.phone} <> ''`;

/** The guests of one event who have this phone, in the order of the list. */
export async function guestsOnPhone(
  ctx: Context,
  { eventId, phone }: Pick<Guest, "eventId" | "phone">,
): Promise<Guest[]> {
  if (!phone) return [];
  return ctx.db
    .select()
    .from(guests)
    .where(and(eq(guests.eventId, eventId), eq(guests.phone, phone)))
    .orderBy(guests.position);
}

/** A subquery with every phone that several of an event's guests have, and perhaps a few more. */
export function sharedPhonesOf(ctx: Context, eventId: string): SQLWrapper {
  return ctx.db
    .select({ phone: guests.phone })
    .from(guests)
    .where(and(eq(guests.eventId, eventId), eq(guests.sharesPhone, true)));
}

/** The `from` and `where` of a subquery on `guests`: the others on their phone, as `mate`. */
export const PHONE_MATES: SQL = sql`guests mate
  where mate.phone = guests.phone and mate.event_id = guests.event_id and mate.id <> guests.id
    and guests.phone <> ''`;

/** The token of whoever has inherited this one, if anyone has. */
export async function findHeirToken(ctx: Context, token: string): Promise<string | undefined> {
  const [heir] = await ctx.db
    .select({ token: guests.token })
    .from(inheritedLinks)
    .innerJoin(guests, eq(guests.id, inheritedLinks.guestId))
    .where(eq(inheritedLinks.token, token));
  return heir?.token;
}
