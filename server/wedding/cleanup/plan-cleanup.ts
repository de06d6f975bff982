import { and, eq, gt, gte, inArray, lte, ne, sql } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import type { Context } from "#server/platform/context";
import { accessibleTo } from "#server/wedding/events/access-event";
import { readGuestEventsFor } from "#server/wedding/events/event-for-guest";
import { DAY, later, MINUTE } from "#shared/basics/dates";
import { SENT_STATUSES } from "#shared/basics/domain";
import { cleanupNotices } from "#shared/schema/cleanup";
import { scans } from "#shared/schema/door";
import { type Event, events } from "#shared/schema/events";
import { outbox } from "#shared/schema/outbox";
import type { CleanupReason } from "#shared/wedding/cleanup";
import { CLEANUP_DAYS } from "#shared/wedding/event-rules";
import { isSpent } from "./retire-host.ts";

export interface CleanupPlan {
  reason: CleanupReason;
  deletedAt: Date;
  /** The host has no quota and no event to come, so their last event takes the account with it. */
  accountGoes: boolean;
  /** The host has been told all of this. */
  warned: boolean;
}

/** An event is kept until both have passed, so the host has time even after downtime. */
const DAYS_KEPT: Record<CleanupReason, { afterEnd: number; afterWarning: number }> = {
  ended: { afterEnd: CLEANUP_DAYS.deletion, afterWarning: 1 },
  never_happened: { afterEnd: CLEANUP_DAYS.deletion, afterWarning: 30 },
  notices_waiting: { afterEnd: 30, afterWarning: 1 },
};

/** Hourly runs do not start on the same second. */
const SCHEDULE_TOLERANCE = 10 * MINUTE;

/** When an event is over. Null for a postponed event, unless it was then cancelled. */
export const overAt = sql`coalesce(${events.endsAt}, ${events.cancelledAt})`;

/** What cleanup will do with an event as things stand. Null unless it has ended or is cancelled. */
export async function planCleanup(ctx: Context, event: Event): Promise<CleanupPlan | null> {
  const now = ctx.clock.now();
  const endedAt = event.endsAt ?? event.cancelledAt;
  if (!endedAt || (endedAt > now && !event.cancelledAt)) return null;

  const reason = await reasonFor(ctx, event, endedAt);
  const accountGoes = await willAccountGo(ctx, event);
  const [notice] = await ctx.db
    .select()
    .from(cleanupNotices)
    .where(eq(cleanupNotices.eventId, event.id));
  const warned =
    notice?.reason === reason &&
    notice.noticedAt >= endedAt &&
    (notice.accountGoes || !accountGoes);
  const warnedAt = warned ? notice.noticedAt : now;

  const { afterEnd, afterWarning } = DAYS_KEPT[reason];
  const firstWarningAt = later(endedAt, CLEANUP_DAYS.notice * DAY);
  const deletedAt = latest(
    later(endedAt, afterEnd * DAY),
    later(latest(warnedAt, firstWarningAt), afterWarning * DAY - SCHEDULE_TOLERANCE),
  );
  return { reason, deletedAt, accountGoes, warned };
}

function latest(first: Date, second: Date): Date {
  return first > second ? first : second;
}

async function reasonFor(ctx: Context, event: Event, endedAt: Date): Promise<CleanupReason> {
  if (!event.cancelledAt)
    return (await tookPlace(ctx, event, endedAt)) ? "ended" : "never_happened";
  const waiting = and(
    eq(outbox.eventId, event.id),
    eq(outbox.kind, "cancellation"),
    inArray(outbox.status, ["queued", "sending"]),
  );
  return (await ctx.db.$count(outbox, waiting)) ? "notices_waiting" : "ended";
}

/** Whether an invitation left before its end, or a guest came in from a day before its start. */
async function tookPlace(ctx: Context, event: Event, endedAt: Date): Promise<boolean> {
  const invited = and(
    eq(outbox.eventId, event.id),
    eq(outbox.kind, "invitation"),
    inArray(outbox.status, ["unknown", ...SENT_STATUSES]),
    sql`coalesce(${outbox.leftAt}, ${outbox.createdAt}) <= ${endedAt}`,
  );
  const [{ startsAt }] = await readGuestEventsFor(ctx, event, []);
  const admitted = and(
    eq(scans.eventId, event.id),
    gt(scans.seats, 0),
    gte(scans.scannedAt, later(startsAt ?? endedAt, -DAY)),
    lte(scans.scannedAt, endedAt),
  );
  return (await ctx.db.$count(outbox, invited)) > 0 || (await ctx.db.$count(scans, admitted)) > 0;
}

async function willAccountGo(ctx: Context, { id, hostId }: Event): Promise<boolean> {
  if (!isSpent(await getAccount(ctx, hostId))) return false;
  const toCome = and(
    accessibleTo(hostId),
    ne(events.id, id),
    sql`(${overAt} <= ${ctx.clock.now()}) is not true`,
  );
  return (await ctx.db.$count(events, toCome)) === 0;
}
