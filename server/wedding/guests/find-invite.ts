import { eq, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { found } from "#server/platform/errors";
import { sharedRead } from "#server/platform/shared-read";
import {
  eventForGuest,
  GUEST_SENDER,
  SECTION_OF_GUEST,
} from "#server/wedding/events/event-for-guest";
import { type Event, events } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { sections } from "#shared/schema/sections";

export interface Invite {
  event: Event;
  guest: Guest;
}

const byToken = prepared((db) =>
  db
    .select({ event: { ...eventForGuest, sender: GUEST_SENDER }, guest: guests })
    .from(guests)
    .innerJoin(events, eq(events.id, guests.eventId))
    .leftJoin(sections, SECTION_OF_GUEST)
    .where(eq(guests.token, sql.placeholder("token")))
    .prepare("invite_by_token"),
);

/** An unknown token answers 404. */
export async function findInvite(ctx: Context, token: string): Promise<Invite> {
  const rows = await sharedRead(ctx, (db) => byToken(db).execute({ token }));
  return found(rows, "لم نجد هذه الدعوة. تأكد من الرابط.");
}
