import { and, eq, type SQL, sql } from "drizzle-orm";
import { UNKNOWN_BY_RESTORE } from "#server/messaging/outbox/messages/mark-queued-unknown";
import { optedOutPhones } from "#server/messaging/outbox/messages/opt-outs";
import { queueForEach } from "#server/messaging/outbox/messages/queue-messages";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { EventAccess } from "#server/wedding/events/access-event";
import { requireHost } from "#server/wedding/events/access-event";
import { inAnyOf, readGuestEvents } from "#server/wedding/events/event-for-guest";
import { requireOpen } from "#server/wedding/events/require-open";
import type { List, Paging } from "#shared/routes/fields";
import { guests } from "#shared/schema/guests";
import { type Message, outbox } from "#shared/schema/outbox";
import { drafterFor, type Recipient, recipient } from "../compose/draft-messages.ts";
import { audienceOf, stillApplies } from "../compose/follow-up-rules.ts";
import { followUpPlanOf } from "../compose/get-wording.ts";
import { withOthers } from "../compose/group-by-phone.ts";
import { requireSendableTo } from "../compose/require-sendable.ts";
import { requireCustomMessageLeft } from "../follow-ups/send-follow-up.ts";
import { paidPhones } from "../invitations/paid-phones.ts";
import {
  accessCampaign,
  changeCampaign,
  maySteer,
  storeCampaign,
} from "../queue/access-campaign.ts";
import { repeatKey } from "../queue/repeats.ts";
import { latestMessages } from "../review/campaign-progress.ts";

type UndeliveredStatus = "failed" | "unknown";
type Undelivered = Pick<Message, "id" | "byHand" | "reason"> & {
  guest: Recipient;
  restored: boolean;
  route: Pick<Message, "via" | "movable" | "reachBy">;
};

function findUndelivered(
  ctx: Context,
  access: EventAccess,
  campaignId: string,
  status: UndeliveredStatus,
  only?: SQL,
): Promise<Undelivered[]> {
  const latest = latestMessages(access, eq(outbox.campaignId, campaignId));
  const ids = sql`array(select id from (${latest}) latest where stage = ${status})`;
  return ctx.db
    .select({
      id: outbox.id,
      byHand: outbox.byHand,
      reason: outbox.reason,
      guest: recipient,
      restored: UNKNOWN_BY_RESTORE,
      route: { movable: outbox.movable, via: outbox.via, reachBy: outbox.reachBy },
    })
    .from(outbox)
    .innerJoin(guests, eq(guests.id, outbox.guestId))
    .where(and(sql`${outbox.id} = any(${ids})`, only))
    .orderBy(guests.position);
}

export async function listUndelivered(
  ctx: Context,
  actorId: string,
  campaignId: string,
  { status, limit, offset }: Paging & { status: UndeliveredStatus },
): Promise<
  List<{ guestId: string; name: string; phone: string; reason: string | null; restored: boolean }>
> {
  const access = await accessCampaign(ctx, actorId, campaignId);
  const all = await findUndelivered(ctx, access, campaignId, status);
  const items = all
    .slice(offset, offset + limit)
    .map(({ guest: { id, name, phone }, reason, restored }) => ({
      guestId: id,
      name,
      phone,
      reason,
      restored,
    }));
  return { items, total: all.length };
}

export function retryFailed(ctx: Context, actorId: string, campaignId: string): Promise<number> {
  return sendAgain(ctx, actorId, campaignId, "failed");
}

/** These guests may already have it, so it goes only to those whom the host names. */
export function resendUnknown(
  ctx: Context,
  actorId: string,
  campaignId: string,
  guestIds: string[],
): Promise<number> {
  return sendAgain(ctx, actorId, campaignId, "unknown", isAnyOf(guests.id, guestIds));
}

function sendAgain(
  ctx: Context,
  actorId: string,
  campaignId: string,
  status: UndeliveredStatus,
  chosen?: SQL,
): Promise<number> {
  return changeCampaign(
    ctx,
    actorId,
    campaignId,
    async (tx, before, access) => {
      const { event, payerId, senderId } = access;
      if (before.kind === "invitation") requireOpen(tx, event);
      if (before.kind === "custom") await requireCustomMessageLeft(tx, event, before.round ?? "");
      const plan = await followUpPlanOf(tx, event);
      const applying = (await readGuestEvents(tx, event)).filter((each) =>
        stillApplies(before, each, plan, tx.clock.now()),
      );
      if (applying.length === 0) {
        throw conflict("campaign_stale", "فات وقت هذه الرسالة، فلن نعيد إرسالها.");
      }
      const stopped = await optedOutPhones(tx, senderId, payerId);
      const undelivered = (
        await findUndelivered(
          tx,
          access,
          campaignId,
          status,
          and(chosen, inAnyOf(applying), audienceOf(before.kind, event)),
        )
      ).filter(({ guest }) => !stopped.has(guest.phone));
      const recipients = undelivered.map(({ guest }) => guest);
      if (before.kind === "invitation") await requireSendableTo(tx, event, recipients);
      if (undelivered.length === 0) return 0;
      if (before.status === "cancelled" && !maySteer(access, before)) requireHost(access);

      const campaign =
        before.status === "cancelled"
          ? await storeCampaign(tx, before, { status: "active" })
          : before;
      const draft = await drafterFor(tx, event);
      const shared = await withOthers(tx, undelivered, audienceOf(before.kind, event));
      const paid = status === "failed" ? await paidPhones(tx, event.id) : undefined;
      const queued = await queueForEach(
        tx,
        payerId,
        shared,
        ({ id, guest, byHand, restored, route }) => ({
          ...draft(campaign, guest, byHand),
          ...route,
          onceKey: status === "unknown" ? repeatKey(id) : undefined,
          alreadyPaid: restored || paid?.has(guest.phone),
        }),
      );
      return queued.length;
    },
    { guestsOnly: true },
  );
}
