import { type SQL, sql } from "drizzle-orm";
import { MESSAGES_OF_GUEST } from "#server/messaging/outbox/messages/addressees";
import { events } from "#shared/schema/events";

/**
 * The answer deadline that binds one guest, in a query that joins `guests` to `events`. A guest
 * whose invitation went out when answers had already closed has none, so that no invitation leads
 * to a refused answer.
 */
export const GUEST_DEADLINE: SQL<Date | null> = sql`case
  when ${events.rsvpDeadline} is null then null
  when exists (
    select from ${MESSAGES_OF_GUEST} late
    where late.kind = 'invitation'
      and late.status not in ('failed', 'cancelled')
      and coalesce(late.left_at, late.created_at)
        > greatest(${events.rsvpDeadline}, ${events.rsvpDeadlineSetAt})
  ) then null
  else ${events.rsvpDeadline} end`.mapWith(events.rsvpDeadline);
