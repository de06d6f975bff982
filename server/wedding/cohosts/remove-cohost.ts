import { eq } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { handOverMessages } from "#server/messaging/outbox/messages/hand-over-messages";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { handOverCampaigns } from "#server/wedding/campaigns/queue/access-campaign";
import { handOverGuests } from "#server/wedding/guests/edit/change-inviter";
import { type Cohost, cohosts } from "#shared/schema/cohosts";
import { type Event, events } from "#shared/schema/events";
import { lockCohost } from "./lock-cohost.ts";

/** The host removes a co-host, or the co-host leaves. */
export function removeCohost(ctx: Context, actor: Actor, cohostId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { access, cohost } = await lockCohost(tx, actor.id, cohostId);
    await handOver(tx, access.event, cohost);
    await recordAudit(tx, { action: "cohost.removed", actor, detail: { eventId: cohost.eventId } });
  });
}

/** For an account that is suspended or deleted, so that its guests still hear from somebody. */
export async function leaveEveryEvent(tx: Context, accountId: string): Promise<void> {
  const joined = await tx.db
    .select({ cohost: cohosts, event: events })
    .from(cohosts)
    .innerJoin(events, eq(events.id, cohosts.eventId))
    .where(eq(cohosts.accountId, accountId))
    .orderBy(events.id)
    .for("no key update");
  for (const { event, cohost } of joined) await handOver(tx, event, cohost);
}

/** The caller holds the event's row. */
async function handOver(tx: Context, event: Event, cohost: Cohost): Promise<void> {
  const { id: eventId, hostId } = event;
  const inviterId = cohost.accountId;
  if (inviterId) {
    await handOverCampaigns(tx, eventId, inviterId);
    await handOverGuests(tx, event, inviterId);
    await handOverMessages(tx, { eventId, inviterId, hostId });
    announce(tx, inviterId, "events", "account");
  }
  await tx.db.delete(cohosts).where(eq(cohosts.id, cohost.id));
  announce(tx, hostId, "events");
}
