import { and, eq, gt, isNotNull, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { AppError, invalidField } from "#server/platform/errors";
import { accessEvent } from "#server/wedding/events/access-event";
import { countOf, SEATS } from "#shared/basics/plural";
import { type Cohost, cohosts } from "#shared/schema/cohosts";
import type { Event } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";

/**
 * Call it in the transaction that adds an actor's guests. A co-host's additions take turns on the
 * event's row, with each other, with edits and with their own removal. Null for the host.
 */
export async function lockInviter(
  tx: Context,
  event: Event,
  actorId: string,
): Promise<Cohost | null> {
  if (actorId === event.hostId) return null;
  return (await accessEvent(tx, actorId, event.id, { lock: true, cohosts: true })).cohost;
}

/** The columns that make a new guest this inviter's. */
export function inviterColumns(
  cohost: Cohost | null,
  sectionId?: string | null,
): Pick<Guest, "inviterId" | "inviterName" | "sectionId"> {
  const [only, another] = cohost?.sectionIds ?? [];
  const chosen = sectionId ?? (another ? undefined : only) ?? null;
  requireMayInviteTo(cohost, chosen);
  return {
    inviterId: cohost?.accountId ?? null,
    inviterName: cohost?.name ?? "",
    sectionId: chosen,
  };
}

/** An undefined `sectionId` is one that is not being changed. */
export function requireMayInviteTo(cohost: Cohost | null, sectionId?: string | null): void {
  if (!cohost?.sectionIds || sectionId === undefined) return;
  if (sectionId && cohost.sectionIds.includes(sectionId)) return;
  const message = "اختر لمدعويك قسمًا من الأقسام التي حدّدها لك صاحب المناسبة.";
  throw invalidField("sectionId", "section_not_allowed", message);
}

/**
 * Call it, holding the event's row, after guests were added or edited. It throws 402, which undoes
 * the change, if a co-host's list now has too many seats. A guest who declined may change their
 * mind, so their seats count too.
 */
export async function requireSeatAllowances(tx: Context, event: Event): Promise<void> {
  const short = sql<number>`(sum(${guests.seats}) - ${cohosts.seatAllowance})::int`;
  const [over] = await tx.db
    .select({ name: cohosts.name, short })
    .from(cohosts)
    .innerJoin(
      guests,
      and(eq(guests.inviterId, cohosts.accountId), eq(guests.eventId, cohosts.eventId)),
    )
    .where(and(eq(cohosts.eventId, event.id), isNotNull(cohosts.seatAllowance)))
    .groupBy(cohosts.id)
    .having(gt(short, 0));
  if (!over) return;
  const message = `حصة «${over.name}» من المقاعد لا تكفي، والنقص ${countOf(over.short, SEATS)}. زيادتها بيد صاحب المناسبة.`;
  throw new AppError(402, "seat_allowance_too_low", message, { short: over.short });
}
