import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { eventInSection, type GuestEvent } from "#server/wedding/events/guest-event";
import {
  DEFAULT_FOLLOW_UP_PLAN,
  DEFAULT_WORDING,
  type FollowUpPlan,
  type Wording,
} from "#shared/message/wording";
import { followUpPlans, sectionWordings, wordings } from "#shared/schema/campaigns";
import { type Event, events } from "#shared/schema/events";
import { sections } from "#shared/schema/sections";

export interface WordedEvent {
  event: GuestEvent;
  wording: Wording;
  /** The section has no wording of its own. */
  inherited?: true;
}

/**
 * Reads an event as it is now, with its sections and their wordings, in one query. It gives what
 * applies to the guests of any section.
 */
export async function readWordings(
  ctx: Context,
  eventId: string,
): Promise<(sectionId?: string | null) => WordedEvent> {
  const rows = await ctx.db
    .select({ event: events, section: sections, ofEvent: wordings, own: sectionWordings })
    .from(events)
    .leftJoin(wordings, eq(wordings.eventId, events.id))
    .leftJoin(sections, eq(sections.eventId, events.id))
    .leftJoin(sectionWordings, eq(sectionWordings.sectionId, sections.id))
    .where(eq(events.id, eventId));
  const { event, ofEvent } = found(rows);
  const wording = ofEvent ?? DEFAULT_WORDING;
  const bySection = new Map<string, WordedEvent>();
  for (const { section, own } of rows) {
    if (!section) continue;
    const worded = own ? { wording: own } : { wording, inherited: true as const };
    bySection.set(section.id, { event: eventInSection(event, section), ...worded });
  }
  const withoutSection = { event: eventInSection(event), wording };
  return (sectionId) => (sectionId && bySection.get(sectionId)) || withoutSection;
}

export async function followUpPlanOf(ctx: Context, event: Event): Promise<FollowUpPlan> {
  const [plan] = await ctx.db
    .select()
    .from(followUpPlans)
    .where(eq(followUpPlans.eventId, event.id));
  return plan ?? DEFAULT_FOLLOW_UP_PLAN;
}
