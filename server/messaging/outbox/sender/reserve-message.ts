import { getTableColumns, type SQL, sql } from "drizzle-orm";
import { argumentOf, type Batched, BOOLEAN, batched } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { DEFAULT_ZONE } from "#shared/basics/dates";
import type { Way } from "#shared/messaging/ways";
import { type Message, outbox } from "#shared/schema/outbox";
import { OPTED_OUT } from "../messages/opt-outs.ts";
import { FIRST_BULK, PRIORITIES } from "../pacing/priorities.ts";
import { hasOwnNumber, PLANNED_INVITATION, WAITING } from "../pacing/queue-conditions.ts";
import { hasCapability, platformWayOfRow, wayOfRow } from "../ways/way-of.ts";

/** Which messages a number would take at this moment. */
export type ClaimFilter = {
  numberId: string;
  now: Date;
  priorities: number[];
  /** The zones in which it is not the quiet hours. */
  daytimeZones: string[];
  /** False when the number may write only to phones that it has written to before. */
  takesNewPhones: boolean;
  /** The way whose planned messages it takes. Null while hosts may not use it. */
  way: Way | null;
  /** What it counts as among the ways that a message of the platform's has ruled out. */
  platformWay: Way;
  /** For an SMS gateway, the phones that it reaches, as patterns for `like`. */
  phonePatterns: string[];
};

/** One host's planned invitations with one deadline or, without `reachBy`, their other messages. */
export type HostQueue = { hostId: string; reachBy?: Date | null };

export type Reserved = Message & { optedOut: boolean };

/** The lists among them travel as text, with commas between their items. */
const ARGUMENTS = {
  numberId: outbox.numberId,
  hostId: outbox.hostId,
  now: outbox.notBefore,
  reachBy: outbox.reachBy,
  takesNewPhones: BOOLEAN,
  way: outbox.via,
  platformWay: outbox.via,
  priorities: outbox.text,
  daytimeZones: outbox.text,
  phonePatterns: outbox.text,
};

const given = (name: keyof typeof ARGUMENTS): SQL => argumentOf(name);
const listOf = (name: keyof typeof ARGUMENTS): SQL => sql`string_to_array(${given(name)}, ',')`;

const numberId = given("numberId");
const now = given("now");
const takesNewPhones = given("takesNewPhones");
const way = given("way");
const urgent = sql.raw(`outbox.priority < ${FIRST_BULK}`);

function isUnpaused(alias: string): SQL {
  const number = sql.raw(alias);
  return sql`(${number}.pause_reason is null or ${number}.paused_until <= ${now})`;
}

/**
 * The number that a host's message must wait for: the one it names, or else the last that wrote to
 * its phone. Null when that number has stopped or has been down for an hour, so any may send.
 * A planned message waits only for a number of its own way, and an invitation for none that is
 * paused or merely wrote before: the plan counted on all of that way's numbers.
 */
const guestsNumber = sql`(
  select assigned.id from numbers assigned
  where assigned.id = coalesce(outbox.asked_on, outbox.number_id, (
      select earlier.number_id from outbox earlier
      where earlier.host_id = outbox.host_id and earlier.phone = outbox.phone
        and earlier.number_id is not null and not earlier.by_hand
        and not ${PLANNED_INVITATION} and earlier.status not in ('failed', 'cancelled')
      order by earlier.left_at desc nulls last limit 1))
    and (assigned.host_id = outbox.host_id or assigned.open_to_hosts)
    and (outbox.via is null or outbox.via = ${wayOfRow("assigned")}
      and (${urgent} or ${isUnpaused("assigned")}))
    and (assigned.status = 'connected'
      or assigned.status = 'connecting' and assigned.down_since > ${now} - interval '1 hour'))`;

/** The number that a platform message names, or null when that number is down or paused. */
const platformsNumber = sql`(
  select assigned.id from numbers assigned
  where assigned.id = outbox.number_id and assigned.status = 'connected' and assigned.host_id is null
    and ${isUnpaused("assigned")})`;

const notRuledOut = sql`not outbox.ruled_out ? ${given("platformWay")}`;

/** SMS is the last resort. A notice waits for a number that is reconnecting, and a code does not. */
const needsSms = sql`(outbox.movable
  and outbox.phone like any(${listOf("phonePatterns")})
  and not exists (select from numbers other
    where other.host_id is null and other.for_system and ${hasCapability("other", "isWhatsApp")}
      and (other.status = 'connected'
        or other.status = 'connecting' and outbox.priority >= ${sql.raw(String(PRIORITIES.notice))})
      and ${isUnpaused("other")} and not outbox.ruled_out ? ${platformWayOfRow("other")}))`;

const priorities = sql`${listOf("priorities")}::int[]`;
const isDaytime = sql`(${urgent} or coalesce(
  (select events.zone from events where events.id = outbox.event_id), ${DEFAULT_ZONE}
) = any(${listOf("daytimeZones")}))`;

const ofHost = sql`outbox.host_id = ${given("hostId")}`;
const onWay = sql`(outbox.via is null or outbox.via = ${way})`;

/** With no plan, a shared number takes only the guests of hosts who have none, and SMS takes none. */
const mayShare = sql`coalesce(${guestsNumber} = ${numberId}, ${takesNewPhones}
  and (outbox.via is not null or ${way} = 'official' and not ${hasOwnNumber(sql`outbox.host_id`)}))`;

/**
 * A campaign that was just queued is not in the planner's statistics, and left to itself it would
 * test every row and then sort. So the queue is put in order first and tested one row at a time.
 */
function statement(name: string, queue: SQL, mayTake: SQL): Batched<typeof ARGUMENTS, Reserved> {
  const ready = sql`${WAITING} and array_position(${priorities}, outbox.priority) is not null
    and outbox.not_before <= ${now} and coalesce(outbox.expires_at > ${now}, true)
    and coalesce(outbox.asked_on = ${numberId}, true)`;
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
  const columns = getTableColumns(outbox);
  return batched(`reserve_${name}`, ARGUMENTS, (_db, calls) => ({
    text: sql`
      with chosen as materialized (
        select ${calls.number} as call, ${numberId} as number_id, ${next} as id from ${calls.table})
      update outbox set number_id = chosen.number_id from chosen where outbox.id = chosen.id
      returning chosen.call, ${sql.join(Object.values(columns), sql`, `)}, ${OPTED_OUT}`,
    fields: { ...columns, optedOut: OPTED_OUT },
  }));
}

const QUEUES = {
  own: statement(
    "own",
    sql`${ofHost} and ${onWay}`,
    sql`coalesce(${guestsNumber} = ${numberId}, ${takesNewPhones})`,
  ),
  platform: statement(
    "platform",
    sql`outbox.host_id is null`,
    sql`coalesce(${platformsNumber} = ${numberId},
      ${notRuledOut} and (${takesNewPhones} or ${needsSms}))`,
  ),
  sharedUrgent: statement(
    "shared_urgent",
    sql`outbox.host_id is not null and ${urgent} and ${onWay}`,
    mayShare,
  ),
  shared: statement("shared", sql`${ofHost} and ${onWay} and not ${PLANNED_INVITATION}`, mayShare),
  sharedPlanned: statement(
    "shared_planned",
    sql`${ofHost} and ${onWay} and ${PLANNED_INVITATION}
      and outbox.reach_by is not distinct from ${given("reachBy")}`,
    mayShare,
  ),
};

/**
 * Marks the next message of a queue as this number's. It stays `queued` while the phone is looked
 * up and the typing shows, so a crash or a cancellation in that time cannot make it `unknown`.
 */
export async function reserveMessage(
  ctx: Context,
  queue: keyof typeof QUEUES,
  filter: ClaimFilter,
  { hostId, reachBy }: Partial<HostQueue> = {},
): Promise<Reserved | undefined> {
  const args = {
    ...filter,
    hostId,
    reachBy,
    priorities: filter.priorities.join(),
    daytimeZones: filter.daytimeZones.join(),
    phonePatterns: filter.phonePatterns.join(),
  };
  // Calls for one queue take turns, so no two in a statement can choose the same message.
  const [message] = await sharedTransaction(ctx, `queue:${hostId ?? queue}`, (tx) =>
    QUEUES[queue](tx.db, args),
  );
  return message;
}
