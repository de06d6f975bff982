import { and, count, eq, inArray, not, or, type SQL, sql } from "drizzle-orm";
import { optedOutPhones } from "#server/messaging/outbox/messages/opt-outs";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { only, together } from "#server/platform/database";
import { notFound } from "#server/platform/errors";
import type { EventAccess } from "#server/wedding/events/access-event";
import {
  inAnyOf,
  inChosenSection,
  notInFinishedSection,
  readGuestEvents,
} from "#server/wedding/events/event-for-guest";
import { HAS_PHONE, sharedPhonesOf } from "#server/wedding/guests/shared-phones";
import type { Audience } from "#shared/routes/campaigns/campaigns";
import { guests } from "#shared/schema/guests";
import { missingDetails } from "#shared/wedding/event-rules";
import { type Recipient, recipient } from "../compose/draft-messages.ts";
import { groupByPhone } from "../compose/group-by-phone.ts";

interface Invitees {
  /** One for each phone. */
  invitees: Recipient[];
  withoutPhone: number;
  /** How many of the audience are left out, and why. */
  alreadyInvited: number;
  optedOut: number;
  reserves: number;
}

/** An invitation that failed or was cancelled was refunded, and counts as none. */
const uninvited = sql<boolean>`coalesce(${guests.delivery} in ('failed', 'cancelled'), true)`;

export function inAudience(
  access: EventAccess,
  { guestIds, sectionId, group }: Audience,
): SQL | undefined {
  return and(
    access.visibleGuests,
    guestIds && isAnyOf(guests.id, guestIds),
    inChosenSection(sectionId),
    group === undefined ? undefined : eq(guests.group, group),
  );
}

/** A phone gets one message, so inviting one person on it invites all whose section is ready. */
async function withPhoneMates(
  ctx: Context,
  access: EventAccess,
  audience: Audience,
): Promise<SQL | undefined> {
  const chosen = inAudience(access, audience);
  const rows = await ctx.db
    .select({ phone: guests.phone })
    .from(guests)
    .where(
      and(
        chosen,
        not(guests.reserve),
        uninvited,
        HAS_PHONE,
        inArray(guests.phone, sharedPhonesOf(ctx, access.event.id)),
      ),
    );
  if (rows.length === 0) return chosen;
  const ready = (await readGuestEvents(ctx, access.event)).filter(
    (each) => missingDetails(each).length === 0,
  );
  const onTheirPhones = isAnyOf(
    guests.phone,
    rows.map(({ phone }) => phone),
  );
  return or(
    chosen,
    and(inAudience(access, {}), onTheirPhones, uninvited, not(guests.reserve), inAnyOf(ready)),
  );
}

/** Those of an audience who may be invited now, in the order of the host's list. */
export async function findInvitees(
  ctx: Context,
  access: EventAccess,
  audience: Audience,
): Promise<Invitees> {
  const toCome = await notInFinishedSection(ctx, access.event);
  const [listed, stopped] = await together([
    ctx.db
      .select({ ...recipient, uninvited, reserve: guests.reserve })
      .from(guests)
      .where(and(await withPhoneMates(ctx, access, audience), access.ownGuests, toCome))
      .orderBy(guests.position)
      .execute(),
    optedOutPhones(ctx, access.senderId, access.payerId),
  ]);
  const main = listed.filter((guest) => !guest.reserve);
  const reachable = main.filter((guest) => guest.phone);
  const waiting = reachable.filter((guest) => guest.uninvited);
  const invitees = waiting.filter((guest) => !stopped.has(guest.phone));
  return {
    invitees: await groupByPhone(invitees),
    withoutPhone: main.length - reachable.length,
    reserves: listed.length - main.length,
    alreadyInvited: reachable.length - waiting.length,
    optedOut: waiting.length - invitees.length,
  };
}

/** The size of the actor's own list, and how many of it `findInvitees` would find. */
export async function countInvitees(
  ctx: Context,
  access: EventAccess,
): Promise<{ guests: number; uninvited: number; prepaid: number }> {
  const stopped = isAnyOf(guests.phone, [
    ...(await optedOutPhones(ctx, access.senderId, access.payerId)),
  ]);
  const toInvite = and(uninvited, HAS_PHONE, await notInFinishedSection(ctx, access.event));
  return only(
    await ctx.db
      .select({
        guests: count(),
        uninvited: sql`count(*) filter (where ${toInvite} and not ${stopped})`.mapWith(Number),
        prepaid: sql`count(*) filter (where ${toInvite} and not ${stopped}
          and ${guests.linkPayment} = 'paid')`.mapWith(Number),
      })
      .from(guests)
      .where(and(access.ownGuests, not(guests.reserve))),
  );
}

/** Throws 404 when an id is not that of a visible guest. */
export async function requireListed(
  ctx: Context,
  access: EventAccess,
  { guestIds }: Audience,
): Promise<void> {
  if (!guestIds) return;
  if ((await ctx.db.$count(guests, inAudience(access, { guestIds }))) < new Set(guestIds).size) {
    throw notFound("بعض من اخترتهم ليسوا في قائمة هذه المناسبة. حدّث الصفحة واخترهم من جديد.");
  }
}

/** How many of an audience are left out because a co-host is to invite them. */
export function countLeftToCohosts(
  ctx: Context,
  access: EventAccess,
  audience: Audience = {},
): Promise<number> {
  const ofCohosts = sql`not ${access.ownGuests}`;
  return ctx.db.$count(
    guests,
    and(inAudience(access, audience), ofCohosts, uninvited, not(guests.reserve), HAS_PHONE),
  );
}
