import { and, count, eq, isNotNull, type SQL, sql } from "drizzle-orm";
import type { MessageKind } from "../../shared/domain.ts";
import type { Progress } from "../../shared/routes/campaigns.ts";
import { guests } from "../../shared/schema/guests.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import type { Context } from "../platform/context.ts";

/**
 * For `outbox` joined to `guests`: the message that speaks for this guest in its campaign. A failed
 * invitation stops counting once another has been queued, in whichever campaign.
 */
export const isLatest: SQL = sql`(${outbox.reason} is distinct from 'withdrawn' and
  case when ${outbox.kind} = 'invitation' then ${guests.invitationId} = ${outbox.id}
  else not exists (
    select from outbox newer
    where newer.guest_id = ${outbox.guestId} and newer.campaign_id = ${outbox.campaignId}
      and newer.position > ${outbox.position} and newer.reason is distinct from 'withdrawn'
  ) end)`;

/** Where a message stands. What a suspension stopped counts as failed, so it can be retried. */
export const standing: SQL<keyof Progress> = sql`case
  when ${outbox.status} = 'sending' then 'queued'
  when ${outbox.reason} = 'account_suspended' then 'failed'
  when ${outbox.status} <> 'queued' then ${outbox.status}
  when ${outbox.held} then 'held'
  when ${outbox.byHand} then 'byHand'
  else 'queued' end`;

interface Tally {
  campaignId: string | null;
  kind: MessageKind;
  standing: keyof Progress;
  messages: number;
}

export function talliesOf(ctx: Context, eventId: string): Promise<Tally[]> {
  return ctx.db
    .select({ campaignId: outbox.campaignId, kind: outbox.kind, standing, messages: count() })
    .from(outbox)
    .innerJoin(guests, eq(guests.id, outbox.guestId))
    .where(
      and(
        eq(outbox.eventId, eventId),
        eq(guests.eventId, eventId),
        isNotNull(outbox.campaignId),
        isLatest,
      ),
    )
    .groupBy(outbox.campaignId, outbox.kind, standing);
}

export function progressFrom(tallies: Tally[]): Progress {
  const progress: Progress = {
    queued: 0,
    byHand: 0,
    held: 0,
    sent: 0,
    delivered: 0,
    read: 0,
    failed: 0,
    unknown: 0,
    cancelled: 0,
  };
  for (const tally of tallies) progress[tally.standing] += tally.messages;
  return progress;
}
