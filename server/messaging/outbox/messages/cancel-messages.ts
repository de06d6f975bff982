import { and, eq, inArray, isNull, type SQL, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import type { MessageKind } from "#shared/basics/domain";
import { outbox } from "#shared/schema/outbox";
import { moveManyMessages } from "./move-messages.ts";
import { paidBy, sentOrPaidBy } from "./payer.ts";

/** `withdrawn` is for a message that no longer applies. A campaign's progress leaves it out. */
type CancelReason =
  | "withdrawn"
  | "campaign_cancelled"
  | "event_cancelled"
  | "guest_deleted"
  | "account_suspended"
  | "account_deleted"
  | "phone_changed"
  | "opted_out"
  | "superseded"
  | "stale";

/** Like every operation here, it cancels only what is still queued, and refunds the invitations. */
export async function cancelMessages(
  ctx: Context,
  ids: string[],
  reason: CancelReason,
): Promise<void> {
  if (ids.length > 0) await cancel(ctx, reason, isAnyOf(outbox.id, ids));
}

export function cancelForGuests(
  ctx: Context,
  guestIds: string[],
  reason: CancelReason,
  kind?: MessageKind,
): Promise<void> {
  return cancel(ctx, reason, isAnyOf(outbox.guestId, guestIds), kind && eq(outbox.kind, kind));
}

export function cancelForEvent(
  ctx: Context,
  eventId: string,
  reason: CancelReason,
  kind?: MessageKind,
): Promise<void> {
  return cancel(ctx, reason, eq(outbox.eventId, eventId), kind && eq(outbox.kind, kind));
}

export function cancelForCampaign(ctx: Context, campaignId: string): Promise<void> {
  return cancel(ctx, "campaign_cancelled", eq(outbox.campaignId, campaignId));
}

/** The messages of the host's events, whoever sends them. Not those that they send as a co-host. */
export function cancelForHost(ctx: Context, hostId: string, reason: CancelReason): Promise<void> {
  return cancel(ctx, reason, paidBy(hostId));
}

/** With a null `hostId`, it cancels the platform's own messages to the phone. */
export function cancelForPhone(
  ctx: Context,
  { hostId, phone, kinds }: { hostId: string | null; phone: string; kinds?: MessageKind[] },
  reason: CancelReason,
): Promise<void> {
  const sender = hostId ? sentOrPaidBy(hostId) : isNull(outbox.hostId);
  return cancel(ctx, reason, sender, eq(outbox.phone, phone), kinds && inArray(outbox.kind, kinds));
}

/** Cancels the platform's own messages whose `onceKey` starts with `keyPrefix`. */
export function cancelSystemNotices(ctx: Context, keyPrefix: string): Promise<void> {
  const keyed = sql`starts_with(${outbox.onceKey}, ${keyPrefix})`;
  return cancel(ctx, "stale", isNull(outbox.hostId), keyed);
}

async function cancel(
  ctx: Context,
  reason: CancelReason,
  ...conditions: [SQL, ...(SQL | undefined)[]]
): Promise<void> {
  await moveManyMessages(ctx, sql`${and(...conditions)}`, { status: "cancelled", reason });
}
