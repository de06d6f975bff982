import { type SQL, sql } from "drizzle-orm";

/** Queued for a number to send. Spelt out, so that the planner sees the queue's partial index. */
export const WAITING = sql`outbox.status = 'queued' and not outbox.held and not outbox.by_hand`;

/** An invitation that a plan gave its way. On a shared number these go in order of `reachBy`. */
export const PLANNED_INVITATION = sql`(outbox.via is not null and outbox.kind = 'invitation')`;

export function hasOwnNumber(hostId: SQL): SQL {
  return sql`exists (select from numbers own
    where own.host_id = ${hostId} and own.phone is not null and own.status <> 'unlinked')`;
}
