import { eq } from "drizzle-orm";
import {
  DEFAULT_FOLLOW_UP_PLAN,
  DEFAULT_WORDING,
  type FollowUpPlan,
  type Wording,
} from "../../shared/message/wording.ts";
import { followUpPlans, wordings } from "../../shared/schema/campaigns.ts";
import type { Event } from "../../shared/schema/events.ts";
import type { Context } from "../platform/context.ts";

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
