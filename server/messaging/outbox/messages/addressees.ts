import { and, eq, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import { guests } from "#shared/schema/guests";
import { type Message, outbox, sharedMessages } from "#shared/schema/outbox";

// People who share a phone get one message. Its `guestId` is the first of them, and
// `shared_messages` has a row for each. A message for one guest has no such row.

/** `.leftJoin(sharedMessages, SHARING)` turns each message into one row for each of its guests. */
export const SHARING = eq(sharedMessages.messageId, outbox.id);

/** The guest of such a row, and what the message told them. */
export const ADDRESSEE = sql<string | null>`coalesce(${sharedMessages.guestId}, ${outbox.guestId})`;
export const TOLD = sql<Message["fields"]>`coalesce(${sharedMessages.fields}, ${outbox.fields})`;

/** Stands for `outbox` in a subquery on `guests`: that guest's messages, alone or shared. */
export const MESSAGES_OF_GUEST = sql`(
  select id, campaign_id, kind, status, reason, by_hand, left_at, created_at
  from outbox where guest_id = ${guests.id}
  union
  select id, shared.campaign_id, kind, status, reason, by_hand, left_at, created_at
  from shared_messages shared join outbox on id = message_id where shared.guest_id = ${guests.id})`;

/** True of a message that speaks to this guest, alone or with others. */
export function isFor(guestId: string | SQLWrapper): SQL {
  return sql`${outbox.id} = any(array(
    select id from outbox own where own.guest_id = ${guestId}
    union all select message_id from shared_messages shared where shared.guest_id = ${guestId}))`;
}

/** True of a shared message of which one guest meets this condition on `guests`. */
export function isSharedWith(condition: SQL | undefined): SQL {
  return sql`exists (select from ${sharedMessages}, ${guests}
    where ${and(SHARING, eq(guests.id, sharedMessages.guestId), condition)})`;
}

export function isForAnyOf(guestIds: string[]): SQL {
  return sql`${outbox.id} = any(array(
    select id from ${outbox} where ${isAnyOf(outbox.guestId, guestIds)}
    union all
    select message_id from ${sharedMessages} where ${isAnyOf(sharedMessages.guestId, guestIds)}))`;
}
