import { getTableColumns, type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { type Database, prepared } from "#server/platform/database";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { DEFAULT_ZONE } from "#shared/basics/dates";
import { type Message, outbox } from "#shared/schema/outbox";
import { OPTED_OUT } from "../messages/opt-outs.ts";
import { FIRST_BULK } from "../pacing/priorities.ts";
import { hasOwnNumber, WAITING } from "../pacing/queue-conditions.ts";

/** Which messages a number would take at this moment. */
export type ClaimFilter = {
  numberId: string;
  now: Date;
  priorities: number[];
  /** The zones in which it is not the quiet hours. */
  daytimeZones: string[];
  /** False when the number may write only to phones that it has written to before. */
  takesNewPhones: boolean;
};

export type Reserved = Message & { optedOut: boolean };

const numberId = sql`${sql.placeholder("numberId")}::uuid`;
const now = sql`${sql.placeholder("now")}::timestamptz`;
const takesNewPhones = sql`${sql.placeholder("takesNewPhones")}::boolean`;
const urgent = sql.raw(`outbox.priority < ${FIRST_BULK}`);

/**
 * The number that a host's message must wait for: the one it names, or else the last that wrote to
 * its phone. Null when that number has stopped or has been down for an hour, so any may send.
 */
const guestsNumber = sql`(
  select assigned.id from numbers assigned
  where assigned.id = coalesce(outbox.number_id, (
      select earlier.number_id from outbox earlier
      where earlier.host_id = outbox.host_id and earlier.phone = outbox.phone
        and earlier.number_id is not null and not earlier.by_hand
        and earlier.status not in ('failed', 'cancelled')
      order by earlier.left_at desc nulls last limit 1))
    and (assigned.host_id = outbox.host_id or assigned.open_to_hosts)
    and (assigned.status = 'connected'
      or assigned.status = 'connecting' and assigned.down_since > ${now} - interval '1 hour'))`;

/** The number that a platform message names, or null when that number is down or paused. */
const platformsNumber = sql`(
  select assigned.id from numbers assigned
  where assigned.id = outbox.number_id and assigned.status = 'connected' and assigned.host_id is null
    and (assigned.pause_reason is null or assigned.paused_until <= ${now}))`;

const priorities = sql`${sql.placeholder("priorities")}::int[]`;
const isDaytime = sql`(${urgent} or coalesce(
  (select events.zone from events where events.id = outbox.event_id), ${DEFAULT_ZONE}
) = any(${sql.placeholder("daytimeZones")}))`;

const ofHost = sql`outbox.host_id = ${sql.placeholder("hostId")}`;
const mayShare = sql`coalesce(${guestsNumber} = ${numberId},
  ${takesNewPhones} and not ${hasOwnNumber(sql`outbox.host_id`)})`;

type Statement = { execute(values: ClaimFilter & { hostId?: string }): Promise<Reserved[]> };

/**
 * A campaign that was just queued is not in the planner's statistics, and left to itself it would
 * test every row and then sort. So the queue is put in order first and tested one row at a time.
 */
function statement(name: string, queue: SQL, mayTake: SQL): (db: Database) => Statement {
  const ready = sql`${WAITING} and array_position(${priorities}, outbox.priority) is not null
    and outbox.not_before <= ${now} and coalesce(outbox.expires_at > ${now}, true)`;
  const next = sql`(
    select taken.id from (
      select outbox.id from outbox where ${queue} and ${ready}
        and outbox.priority <= (select max(wanted) from unnest(${priorities}) wanted)
      order by outbox.priority, outbox.position offset 0
    ) in_order, lateral (
      select outbox.id from outbox
      where outbox.id = in_order.id and (${ready} and ${isDaytime} and ${mayTake}) is true
      for no key update skip locked
    ) taken limit 1)`;
  return prepared((db) =>
    db
      .update(outbox)
      .set({ numberId })
      .where(sql`${outbox.id} = ${next}`)
      .returning({ ...getTableColumns(outbox), optedOut: OPTED_OUT })
      .prepare(`reserve_${name}`),
  );
}

const QUEUES = {
  own: statement("own", ofHost, sql`coalesce(${guestsNumber} = ${numberId}, ${takesNewPhones})`),
  platform: statement(
    "platform",
    sql`outbox.host_id is null`,
    sql`coalesce(${platformsNumber} = ${numberId}, ${takesNewPhones})`,
  ),
  sharedUrgent: statement("shared_urgent", sql`outbox.host_id is not null and ${urgent}`, mayShare),
  shared: statement("shared", ofHost, mayShare),
};

/**
 * Marks the next message of a queue as this number's. It stays `queued` while the phone is looked
 * up and the typing shows, so a crash or a cancellation in that time cannot make it `unknown`.
 */
export async function reserveMessage(
  ctx: Context,
  queue: keyof typeof QUEUES,
  filter: ClaimFilter,
  hostId?: string,
): Promise<Reserved | undefined> {
  const [message] = await sharedTransaction(ctx, `queue:${hostId ?? queue}`, (tx) =>
    QUEUES[queue](tx.db).execute({ ...filter, hostId }),
  );
  return message;
}
