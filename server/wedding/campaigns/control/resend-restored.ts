import { and, eq, sql } from "drizzle-orm";
import {
  UNKNOWN_BY_RESTORE,
  WITHIN_REACH,
} from "#server/messaging/outbox/messages/mark-queued-unknown";
import { optedOutPhones } from "#server/messaging/outbox/messages/opt-outs";
import { type Context, inTransaction } from "#server/platform/context";
import { accessEvent, type EventAccess } from "#server/wedding/events/access-event";
import { campaigns } from "#shared/schema/campaigns";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { resendUnknown } from "./send-again.ts";

interface Restored {
  guestId: string;
  campaignId: string;
  withinReach: boolean;
}

/** The invitations that a restore left `unknown`. A guest who has answered needs no other. */
async function findRestored(ctx: Context, access: EventAccess): Promise<Restored[]> {
  const rows = await ctx.db
    .selectDistinctOn([outbox.position], {
      // A message to a shared phone is resent through the first of its guests.
      guestId: sql<string>`${outbox.guestId}`,
      phone: guests.phone,
      campaignId: campaigns.id,
      withinReach: WITHIN_REACH,
    })
    .from(guests)
    .innerJoin(outbox, eq(outbox.id, guests.invitationId))
    .innerJoin(campaigns, eq(campaigns.id, outbox.campaignId))
    .where(
      and(
        access.visibleGuests,
        eq(guests.delivery, "unknown"),
        eq(guests.rsvp, "pending"),
        UNKNOWN_BY_RESTORE,
      ),
    )
    .orderBy(outbox.position);
  const stopped = await optedOutPhones(ctx, access.senderId, access.payerId);
  return rows.filter(({ phone }) => !stopped.has(phone));
}

export async function reviewRestored(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<{ invitations: number; mayHaveLeft: number }> {
  const restored = await findRestored(
    ctx,
    await accessEvent(ctx, actorId, eventId, { cohosts: true }),
  );
  return {
    invitations: restored.length,
    mayHaveLeft: restored.filter(({ withinReach }) => withinReach).length,
  };
}

/** Gives how many were queued. The second of a double click finds none. */
export function resendRestored(ctx: Context, actorId: string, eventId: string): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const restored = await findRestored(
      tx,
      await accessEvent(tx, actorId, eventId, { cohosts: true, lock: true }),
    );
    let queued = 0;
    for (const [campaignId, own] of Map.groupBy(restored, ({ campaignId }) => campaignId)) {
      const guestIds = own.map(({ guestId }) => guestId);
      queued += await resendUnknown(tx, actorId, campaignId, guestIds);
    }
    return queued;
  });
}
