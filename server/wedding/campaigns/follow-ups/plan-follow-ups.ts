import { cancelForEvent } from "#server/messaging/outbox/messages/cancel-messages";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import { announceToCohosts } from "#server/wedding/events/announce-to-cohosts";
import { readGuestEvents, readGuestEventsFor } from "#server/wedding/events/event-for-guest";
import type { FollowUpPlan } from "#shared/message/wording";
import { followUpPlans } from "#shared/schema/campaigns";
import { reminderAt, roundOf } from "../compose/follow-up-rules.ts";
import { followUpPlanOf } from "../compose/get-wording.ts";
import { reviseQueue } from "../queue/revise-queue.ts";
import { reopenRound } from "./queue-follow-up.ts";
import { customMessagesLeft } from "./send-follow-up.ts";

export async function getFollowUps(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<FollowUpPlan & { reminderAt: Date | null; customMessagesLeft: number }> {
  const { event } = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const plan = await followUpPlanOf(ctx, event);
  const [soonest] = await readGuestEventsFor(ctx, event, []);
  return {
    ...plan,
    reminderAt: reminderAt(soonest, plan),
    customMessagesLeft: await customMessagesLeft(ctx, event),
  };
}

/** It queues nothing: what the new plan makes due leaves with the next hourly run. */
export function planFollowUps(
  ctx: Context,
  actorId: string,
  eventId: string,
  change: Partial<FollowUpPlan>,
): Promise<FollowUpPlan> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEvent(tx, actorId, eventId, { lock: true });
    const before = await followUpPlanOf(tx, event);
    const plan = { ...before, ...change };
    await tx.db
      .insert(followUpPlans)
      .values({ ...plan, eventId })
      .onConflictDoUpdate({ target: followUpPlans.eventId, set: plan });

    const [was, is] = [switchedOn(before), switchedOn(plan)];
    const guestEvents = await readGuestEvents(tx, event);
    for (const kind of ["reminder", "nudge", "thanks"] as const) {
      if (is[kind] && !was[kind]) {
        for (const each of guestEvents) await reopenRound(tx, event, roundOf(kind, each));
      }
      if (was[kind] && !is[kind]) await cancelForEvent(tx, eventId, "withdrawn", kind);
    }
    await reviseQueue(tx, event);
    announce(tx, event.hostId, "events");
    await announceToCohosts(tx, event.id, "events");
    return plan;
  });
}

function switchedOn(plan: FollowUpPlan): Record<"reminder" | "nudge" | "thanks", boolean> {
  return {
    reminder: plan.reminderDaysBefore !== null,
    nudge: plan.nudgeDaysAfter !== null,
    thanks: plan.thanks,
  };
}
