import { and, eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { conflict } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import type { Audience, SendOrder } from "#shared/routes/campaigns/campaigns";
import { type List, wholeList } from "#shared/routes/fields";
import { type Campaign, campaigns } from "#shared/schema/campaigns";
import { everyoneIn } from "../compose/group-by-phone.ts";
import { requireSendableTo } from "../compose/require-sendable.ts";
import { changeCampaign, storeCampaign } from "../queue/access-campaign.ts";
import { findInvitees, requireListed } from "./find-invitees.ts";
import { queueInvitations } from "./send-invitations.ts";

const MAX_PROPOSALS = 5;

type Proposal = Pick<Campaign, "id" | "group" | "createdAt"> & { guestIds: string[] };

function asProposal({ id, group, createdAt, proposedGuestIds }: Campaign): Proposal {
  return { id, group, createdAt, guestIds: proposedGuestIds ?? [] };
}

/** Charges and sends nothing. Proposing the same guests again gives the first proposal back. */
export function proposeCampaign(
  ctx: Context,
  actorId: string,
  eventId: string,
  audience: Audience = {},
): Promise<Proposal> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEvent(tx, actorId, eventId, { cohosts: true, lock: true });
    const { event } = access;
    await requireListed(tx, access, audience);
    const { invitees } = await findInvitees(tx, access, audience);
    await requireSendableTo(tx, event, everyoneIn(invitees));
    const guestIds = everyoneIn(invitees).map(({ id }) => id);
    if (guestIds.length === 0) throw conflict("nobody_to_invite", "لا أحد هنا ينتظر دعوة.");

    const { items: waiting } = await listProposals(tx, actorId, eventId);
    const same = waiting.find((proposal) => proposal.guestIds.join() === guestIds.join());
    if (same) return same;
    if (waiting.length >= MAX_PROPOSALS) {
      throw conflict("too_many_proposals", "هناك اقتراحات سابقة تنتظر قرار صاحب المناسبة.");
    }
    const rows = await tx.db
      .insert(campaigns)
      .values({
        eventId,
        kind: "invitation",
        inviterId: access.cohost?.accountId,
        status: "proposed",
        group: audience.group,
        proposedGuestIds: guestIds,
        createdAt: tx.clock.now(),
      })
      .returning();
    announce(tx, actorId, "events");
    return asProposal(only(rows));
  });
}

/** Each names those of its guests who still need an invitation; one with none left is left out. */
export async function listProposals(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<List<Proposal>> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const proposed = await ctx.db
    .select()
    .from(campaigns)
    .where(and(eq(campaigns.eventId, eventId), eq(campaigns.status, "proposed")))
    .orderBy(campaigns.createdAt);
  const items: Proposal[] = [];
  for (const proposal of proposed.map(asProposal)) {
    const { invitees } = await findInvitees(ctx, access, { guestIds: proposal.guestIds });
    if (invitees.length > 0)
      items.push({ ...proposal, guestIds: everyoneIn(invitees).map(({ id }) => id) });
  }
  return wholeList(items);
}

/** Gives how many were queued, which is none the second time. */
export function approveCampaign(
  ctx: Context,
  actorId: string,
  campaignId: string,
  order: Omit<SendOrder, keyof Audience>,
): Promise<number> {
  const { sendAt } = order;
  return changeCampaign(ctx, actorId, campaignId, async (tx, proposed, access) => {
    const { event } = access;
    if (proposed.status === "cancelled") throw conflict("campaign_cancelled", "هذا الاقتراح ملغى.");
    if (proposed.status !== "proposed") return 0;
    if (proposed.inviterId && !access.cohost) {
      throw conflict("cohost_proposal", "هذا الاقتراح لداعٍ إضافي، والموافقة عليه له.");
    }
    const { invitees } = await findInvitees(tx, access, {
      guestIds: asProposal(proposed).guestIds,
    });
    await requireSendableTo(tx, event, everyoneIn(invitees), sendAt);
    const campaign = await storeCampaign(tx, proposed, {
      status: "active",
      sendAt: sendAt ?? null,
      proposedGuestIds: null,
    });
    return queueInvitations(tx, access, { campaign, invitees, order });
  });
}
