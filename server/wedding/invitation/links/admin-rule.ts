import { and, countDistinct, eq, gt, isNull, or, sql } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import type { Actor } from "#server/platform/http/binding";
import { readSetting, writeSetting } from "#server/platform/settings";
import {
  everyonePaysForLinks,
  exemptEnrolledHosts,
  IS_ENROLLED,
  LINK_WORKS,
} from "#server/wedding/guests/link-rule";
import type { LinkRule } from "#shared/routes/admin/paid-links";
import { accounts } from "#shared/schema/accounts";
import { events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";

export async function getLinkRule(ctx: Context): Promise<LinkRule> {
  const hasNoQuota = eq(accounts.messagesSent, accounts.messageQuota);
  const touched = await ctx.db
    .select({
      events: countDistinct(events.id),
      working: sql`count(${guests.id}) filter (where ${LINK_WORKS})`.mapWith(Number),
      closed: sql`count(${guests.id}) filter (where not ${LINK_WORKS})`.mapWith(Number),
      hostsWithoutQuota: sql`count(distinct ${accounts.id}) filter (where ${hasNoQuota})`.mapWith(
        Number,
      ),
    })
    .from(events)
    .innerJoin(accounts, eq(accounts.id, events.hostId))
    .leftJoin(guests, eq(guests.eventId, events.id))
    .where(
      and(
        IS_ENROLLED,
        isNull(events.cancelledAt),
        or(isNull(events.endsAt), gt(events.endsAt, ctx.clock.now())),
      ),
    );
  return { everyone: await readSetting(ctx, everyonePaysForLinks), ...only(touched) };
}

/**
 * Turning it on closes no link: nothing records which were copied or opened, and any of them may be
 * in a guest's hands. It binds the guests who are added afterwards. Turning it off refunds nothing.
 */
export function setLinkRule(ctx: Context, actor: Actor, everyone: boolean): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await writeSetting(tx, everyonePaysForLinks, everyone);
    if (!everyone) await exemptEnrolledHosts(tx);
    await recordAudit(tx, { action: everyone ? "paid_links.applied" : "paid_links.lifted", actor });
  });
}
