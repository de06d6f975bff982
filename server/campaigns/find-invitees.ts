import { and, eq, type SQL } from "drizzle-orm";
import type { MessageStatus } from "../../shared/domain.ts";
import type { Audience } from "../../shared/routes/campaigns.ts";
import type { Event } from "../../shared/schema/events.ts";
import { guests } from "../../shared/schema/guests.ts";
import { isAnyOf } from "../platform/bulk.ts";
import type { Context } from "../platform/context.ts";
import { notFound } from "../platform/errors.ts";
import { type Recipient, recipient } from "./draft-messages.ts";

export interface Invitees {
  invitees: Recipient[];
  /** How many of the audience are left out, and why. */
  alreadyInvited: number;
  optedOut: number;
}

/** An invitation that failed or was cancelled was refunded, and counts as none. */
const NOT_INVITED: (MessageStatus | null)[] = [null, "failed", "cancelled"];

export function within(event: Event, { guestIds, group }: Audience): SQL | undefined {
  return and(
    eq(guests.eventId, event.id),
    guestIds && isAnyOf(guests.id, guestIds),
    group === undefined ? undefined : eq(guests.group, group),
  );
}

/** Those of an audience who may be invited now, in the order of the host's list. */
export async function findInvitees(
  ctx: Context,
  event: Event,
  audience: Audience,
): Promise<Invitees> {
  const listed = await ctx.db
    .select({ ...recipient, delivery: guests.delivery })
    .from(guests)
    .where(within(event, audience))
    .orderBy(guests.position);
  const stopped = new Set<string>();
  const uninvited = listed.filter((guest) => NOT_INVITED.includes(guest.delivery));
  const invitees = uninvited.filter((guest) => !stopped.has(guest.phone));
  return {
    invitees,
    alreadyInvited: listed.length - uninvited.length,
    optedOut: uninvited.length - invitees.length,
  };
}

/** Throws 404 when an id is not one of this event's guests. */
export async function requireListed(
  ctx: Context,
  event: Event,
  { guestIds }: Audience,
): Promise<void> {
  if (!guestIds) return;
  if ((await ctx.db.$count(guests, within(event, { guestIds }))) < new Set(guestIds).size) {
    throw notFound("بعض من اخترتهم ليسوا في قائمة هذه المناسبة. حدّث الصفحة واخترهم من جديد.");
  }
}
