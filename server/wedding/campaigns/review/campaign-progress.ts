import { type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import type { EventAccess } from "#server/wedding/events/access-event";
import type { MessageKind } from "#shared/basics/domain";
import type { Progress } from "#shared/routes/campaigns/campaigns";

/**
 * A query for each guest's latest message in each campaign, with its `stage`: the figure of
 * `Progress` that it counts in. A failed invitation stops counting once another has been queued, in
 * any campaign. A message cancelled by a suspension counts as failed, so that it can be retried.
 *
 * It sorts instead of joining, since the planner's statistics lag behind a bulk insert.
 */
export function latestMessages({ visibleGuests }: EventAccess, which: SQL): SQL {
  return sql`
    select distinct on (campaign_id, guest_id) id, campaign_id, kind,
      case
        when status = 'sending' then 'queued'
        when reason = 'account_suspended' then 'failed'
        when status <> 'queued' then status
        when held then 'held'
        when by_hand then 'byHand'
        else 'queued'
      end as stage
    from outbox
    where ${which} and campaign_id is not null and guest_id is not null
      and reason is distinct from 'withdrawn'
      and (select ${visibleGuests} and (outbox.kind <> 'invitation' or outbox.id = invitation_id)
        from guests where guests.id = outbox.guest_id)
    order by campaign_id, guest_id, position desc`;
}

type Tally = {
  campaignId: string;
  kind: MessageKind;
  stage: keyof Progress;
  messages: number;
};

export async function talliesOf(ctx: Context, access: EventAccess): Promise<Tally[]> {
  const { rows } = await ctx.db.execute<Tally>(sql`
    select campaign_id as "campaignId", kind, stage, count(*)::int as messages
    from (${latestMessages(access, sql`event_id = ${access.event.id}`)}) latest
    group by campaign_id, kind, stage`);
  return rows;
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
  for (const tally of tallies) progress[tally.stage] += tally.messages;
  return progress;
}
