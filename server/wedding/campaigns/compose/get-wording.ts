import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import {
  DEFAULT_FOLLOW_UP_PLAN,
  DEFAULT_WORDING,
  type FollowUpPlan,
  type Wording,
} from "#shared/message/wording";
import { followUpPlans, wordings } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";

export async function wordingOf(ctx: Context, event: Event): Promise<Wording> {
  const [wording] = await ctx.db.select().from(wordings).where(eq(wordings.eventId, event.id));
  return wording ?? DEFAULT_WORDING;
}

export async function followUpPlanOf(ctx: Context, event: Event): Promise<FollowUpPlan> {
  const [plan] = await ctx.db
    .select()
    .from(followUpPlans)
    .where(eq(followUpPlans.eventId, event.id));
  return plan ?? DEFAULT_FOLLOW_UP_PLAN;
}
