import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { type List, type Paging, wholeList } from "#shared/routes/fields";
import type { GuestFilter } from "#shared/routes/guests/guests";
import { type Guest, guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { type GuestWithOptOut, guestWithOptOut } from "../opted-out.ts";
import { filteredGuests } from "./filter-guests.ts";

export async function listGuests(
  ctx: Context,
  actorId: string,
  eventId: string,
  { limit, offset, ...filter }: GuestFilter & Paging,
): Promise<List<GuestWithOptOut & { deliveryReason: string | null }>> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const where = filteredGuests(access, filter);
  const page = await ctx.db
    .select(guestWithOptOut)
    .from(guests)
    .where(where)
    .orderBy(guests.position)
    .limit(limit)
    .offset(offset);
  // Most searches end on their first page, and then there is nothing left to count.
  const isWhole = offset === 0 && page.length < limit;
  const total = isWhole ? page.length : await ctx.db.$count(guests, where);
  const reasons = await failureReasons(ctx, page);
  return {
    items: page.map((guest) => ({
      ...guest,
      deliveryReason: reasons.get(guest.invitationId) ?? null,
    })),
    total,
  };
}

export async function listGuestIds(
  ctx: Context,
  actorId: string,
  eventId: string,
  filter: GuestFilter,
): Promise<List<string>> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const rows = await ctx.db
    .select({ id: guests.id })
    .from(guests)
    .where(filteredGuests(access, filter))
    .orderBy(guests.position);
  return wholeList(rows.map(({ id }) => id));
}

async function failureReasons(
  ctx: Context,
  page: Guest[],
): Promise<Map<string | null, string | null>> {
  const stoppedIds = page
    .filter(({ delivery }) => delivery === "failed" || delivery === "cancelled")
    .flatMap(({ invitationId }) => invitationId ?? []);
  if (stoppedIds.length === 0) return new Map();
  const rows = await ctx.db
    .select({ id: outbox.id, reason: outbox.reason })
    .from(outbox)
    .where(isAnyOf(outbox.id, stoppedIds));
  return new Map(rows.map(({ id, reason }) => [id, reason]));
}
