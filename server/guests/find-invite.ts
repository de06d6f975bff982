import { eq, sql } from "drizzle-orm";
import { type Event, events } from "../../shared/schema/events.ts";
import { type Guest, guests } from "../../shared/schema/guests.ts";
import type { Context } from "../platform/context.ts";
import { prepared } from "../platform/database.ts";
import { found } from "../platform/errors.ts";
import { sharedRead } from "../platform/shared-read.ts";

export interface Invite {
  event: Event;
  guest: Guest;
}

const byToken = prepared((db) =>
  db
    .select({ event: events, guest: guests })
    .from(guests)
    .innerJoin(events, eq(events.id, guests.eventId))
    .where(eq(guests.token, sql.placeholder("token")))
    .prepare("invite_by_token"),
);

/** An unknown token answers 404. */
export async function findInvite(ctx: Context, token: string): Promise<Invite> {
  const rows = await sharedRead(ctx, (db) => byToken(db).execute({ token }));
  return found(rows, "لم نجد هذه الدعوة. تأكد من الرابط.");
}
