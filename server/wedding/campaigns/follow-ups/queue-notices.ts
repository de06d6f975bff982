import { and, eq } from "drizzle-orm";
import { cancelForEvent, cancelMessages } from "#server/messaging/outbox/messages/cancel-messages";
import type { Context } from "#server/platform/context";
import { ownerAccess } from "#server/wedding/events/access-event";
import { campaigns } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { outbox } from "#shared/schema/outbox";
import { roundOf } from "../compose/follow-up-rules.ts";
import { reviseQueue } from "../queue/revise-queue.ts";
import { allChanges, changeNoticeFor, findOutdated } from "./change-notice.ts";
import { queueFollowUp } from "./queue-follow-up.ts";

/** Rewrites the queue, and sends a change notice to guests who were told another time or place. */
export async function onEventChanged(tx: Context, before: Event, event: Event): Promise<void> {
  if (event.revision !== before.revision) await reviseWaitingNotice(tx, event);
  await reviseQueue(tx, event);
  const notice = await changeNoticeFor(tx, before, event);
  if (notice) await queueFollowUp(tx, ownerAccess(event), notice);
}

/** After an edit that announces nothing, an earlier notice still goes to those who need it. */
async function reviseWaitingNotice(tx: Context, event: Event): Promise<void> {
  const current = and(
    eq(campaigns.eventId, event.id),
    eq(campaigns.round, roundOf("change", event)),
  );
  const [campaign] = await tx.db.select().from(campaigns).where(current);
  if (!campaign) return;
  const waiting = await tx.db
    .select({ id: outbox.id, guestId: outbox.guestId })
    .from(outbox)
    .where(and(eq(outbox.campaignId, campaign.id), eq(outbox.status, "queued")));
  const outdated = await findOutdated(tx, event, campaign.changed ?? []);
  const newsFor = (guestId: string | null) => (guestId && outdated.get(guestId)) || [];

  const needless = waiting.filter(({ guestId }) => newsFor(guestId).length === 0);
  await cancelMessages(
    tx,
    needless.map(({ id }) => id),
    "withdrawn",
  );
  const changed = allChanges(waiting.map(({ guestId }) => newsFor(guestId)));
  if (changed.length > 0) await tx.db.update(campaigns).set({ changed }).where(current);
}

export async function onEventCancelled(tx: Context, event: Event): Promise<void> {
  await cancelForEvent(tx, event.id, "event_cancelled");
  await tx.db
    .update(campaigns)
    .set({ status: "cancelled" })
    .where(and(eq(campaigns.eventId, event.id), eq(campaigns.status, "proposed")));
  const round = roundOf("cancellation", event);
  await queueFollowUp(tx, ownerAccess(event), { kind: "cancellation", round });
}
