import { and, eq, isNull, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { forbidden, found } from "#server/platform/errors";
import { requireAlone } from "#server/platform/shared-transaction";
import { accounts } from "#shared/schema/accounts";
import { type Cohost, cohosts } from "#shared/schema/cohosts";
import { type Event, events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { fromInviter } from "#shared/wedding/cohosts";

/** An event as one actor may use it. Its owner is `event.hostId`. */
export interface EventAccess {
  event: Event;
  /** The account whose quota pays for invitations. */
  payerId: string;
  /** The account whose numbers send the messages, and whose opt-outs apply. */
  senderId: string;
  /** A condition on `guests`: those of this event whom the actor may see and change. */
  visibleGuests: SQL;
  /** Those of them whom the actor invites. The host sees a co-host's guests, but does not invite them. */
  ownGuests: SQL;
  /** Null when the actor is the host. */
  cohost: Cohost | null;
}

interface AccessOptions {
  /** Changes to the event wait for this transaction. */
  lock?: boolean;
  /** Lets co-hosts in. The operation must then keep to `visibleGuests`. */
  cohosts?: boolean;
  /** A co-host is let in although the host is suspended. */
  evenSuspended?: boolean;
  /** The message of the 404. */
  missing?: string;
}

/** The condition on `events` for those that an actor may use. */
export function accessibleTo(actorId: string | SQLWrapper): SQL {
  const cohosted = sql`array(select joined.event_id from cohosts joined where joined.account_id = ${actorId})`;
  return sql`(${events.hostId} = ${actorId} or ${events.id} = any(${cohosted}))`;
}

/** The owner's access, which is also that of jobs and listeners, since they have no actor. */
export function ownerAccess(event: Event): EventAccess {
  const visibleGuests = eq(guests.eventId, event.id);
  const ownGuests = sql`(${visibleGuests} and ${isNull(guests.inviterId)})`;
  const { hostId } = event;
  return { event, payerId: hostId, senderId: hostId, visibleGuests, ownGuests, cohost: null };
}

/** The access of a guest's inviter, for work that has no actor. Null stands for the host. */
export function inviterAccess(
  ctx: Context,
  event: Event,
  inviterId: string | null,
): Promise<EventAccess> {
  if (!inviterId) return Promise.resolve(ownerAccess(event));
  return cohostAccess(ctx, event, inviterId, { evenSuspended: true });
}

/** A query of its own, so that it sees a removal that the event's lock has waited for. */
async function cohostAccess(
  ctx: Context,
  event: Event,
  accountId: string,
  { evenSuspended, missing }: AccessOptions,
): Promise<EventAccess> {
  const { cohost, hostSuspension } = found(
    await ctx.db
      .select({ cohost: cohosts, hostSuspension: accounts.suspension })
      .from(cohosts)
      .innerJoin(accounts, eq(accounts.id, event.hostId))
      .where(and(eq(cohosts.eventId, event.id), eq(cohosts.accountId, accountId))),
    missing,
  );
  if (hostSuspension && !evenSuspended) {
    throw forbidden("host_suspended", "هذه المناسبة متوقفة الآن. تواصل مع صاحبها.");
  }
  // Never null, so that it can be selected as well as filtered by.
  const own = sql`(${guests.eventId} = ${event.id} and ${guests.inviterId} is not null
    and ${guests.inviterId} = ${accountId})`;
  const access = { event, payerId: event.hostId, senderId: accountId };
  return { ...access, visibleGuests: own, ownGuests: own, cohost };
}

/** `fromInviter` for a preview, whose guest may be a sample: a co-host always sees their own name. */
export function inviterShown<Shown extends Event>(
  { cohost }: EventAccess,
  event: Shown,
  guest?: { name: string; inviterName?: string },
): Shown {
  return fromInviter(event, { inviterName: cohost?.name ?? guest?.inviterName });
}

/** The access narrowed to the guests whom the actor invites, for what their own numbers send. */
export function ownPart(access: EventAccess): EventAccess {
  return { ...access, visibleGuests: access.ownGuests };
}

/** Throws 403 for a co-host. */
export function requireHost({ cohost }: EventAccess): void {
  if (cohost) throw forbidden("host_only", "هذا الإجراء لصاحب المناسبة وحده.");
}

function eventStatement(lock: boolean) {
  return prepared((db) => {
    const query = db
      .select()
      .from(events)
      .where(and(eq(events.id, sql.placeholder("id")), accessibleTo(sql.placeholder("actorId"))));
    return lock ? query.for("no key update").prepare("lock_event") : query.prepare("read_event");
  });
}

const [readEvent, lockEvent] = [eventStatement(false), eventStatement(true)];

/**
 * Every operation on an event starts here. An event that the actor may not use answers 404. A
 * co-host gets 403 unless the operation says `cohosts`, so forgetting them gives them nothing.
 */
export async function accessEvent(
  ctx: Context,
  actorId: string,
  eventId: string | null,
  { lock = false, missing = "لم نجد هذه المناسبة.", ...options }: AccessOptions = {},
): Promise<EventAccess> {
  if (lock) requireAlone(ctx);
  const statement = (lock ? lockEvent : readEvent)(ctx.db);
  const event = found(await statement.execute({ id: eventId, actorId }), missing);
  if (event.hostId === actorId) return ownerAccess(event);
  const access = await cohostAccess(ctx, event, actorId, { ...options, missing });
  if (!options.cohosts) requireHost(access);
  return access;
}

/** `accessEvent` for the event of a guest, campaign or other row. Both 404s read the same. */
export async function accessEventOf(
  ctx: Context,
  actorId: string,
  table: PgTable & { id: PgColumn; eventId: PgColumn },
  rowId: string,
  options: AccessOptions & { missing: string },
): Promise<EventAccess> {
  const rows = await ctx.db
    .select({ eventId: sql<string | null>`${table.eventId}` })
    .from(table)
    .where(eq(table.id, rowId));
  return accessEvent(ctx, actorId, found(rows, options.missing).eventId, options);
}

/** `visibleGuests` for a table that refers to guests. A row with no guest passes for the host. */
export function guestIsVisible({ visibleGuests, cohost }: EventAccess, guestId: PgColumn): SQL {
  const visible = sql`(select ${visibleGuests} from ${guests} where ${guests.id} = ${guestId})`;
  return cohost ? sql`${visible} is true` : sql`${visible} is not false`;
}
