import { and, between, eq, isNotNull, isNull, lte, or, sql } from "drizzle-orm";
import { MESSAGES_OF_GUEST } from "#server/messaging/outbox/messages/addressees";
import { type Context, inTransaction } from "#server/platform/context";
import { HOURLY, type Job } from "#server/platform/jobs";
import { ownerAccess } from "#server/wedding/events/access-event";
import { inSection, readGuestEvents } from "#server/wedding/events/event-for-guest";
import { type GuestEvent, guestEventsOf } from "#server/wedding/events/guest-event";
import { lockEvent } from "#server/wedding/events/lock-event";
import { DAY, HOUR, later } from "#shared/basics/dates";
import { DEFAULT_FOLLOW_UP_PLAN, type FollowUpPlan } from "#shared/message/wording";
import { MAX_PLAN_DAYS } from "#shared/routes/campaigns/follow-ups";
import { accounts } from "#shared/schema/accounts";
import { followUpPlans } from "#shared/schema/campaigns";
import { events } from "#shared/schema/events";
import { outbox } from "#shared/schema/outbox";
import { sections } from "#shared/schema/sections";
import { isDue, roundOf } from "../compose/follow-up-rules.ts";
import { followUpPlanOf } from "../compose/get-wording.ts";
import { THANKS_WINDOW } from "../compose/message-expiry.ts";
import { type FollowUp, queueFollowUp } from "./queue-follow-up.ts";
import { remindHostToSend } from "./remind-host.ts";

/** A guest who has only just been told the details is not reminded of them yet. */
const MIN_TIME_BEFORE_REMINDER = 12 * HOUR;

/** It asks what is owed now, not what fell due this hour, so it catches up and can be repeated. */
export const timedMessagesJob: Job = {
  name: "messages.timed",
  schedule: HOURLY,
  async run(ctx) {
    const failures: unknown[] = [];
    for (const eventId of await eventsWithMessagesDue(ctx)) {
      // One event's trouble must not cost the others their reminders.
      await queueTimedMessages(ctx, eventId).catch((error: unknown) => failures.push(error));
    }
    if (failures.length > 0) throw new AggregateError(failures);
  },
};

async function eventsWithMessagesDue(ctx: Context): Promise<string[]> {
  const now = ctx.clock.now();
  const candidates = await ctx.db
    .select({ event: events, section: sections, plan: followUpPlans })
    .from(events)
    .innerJoin(accounts, eq(accounts.id, events.hostId))
    .leftJoin(followUpPlans, eq(followUpPlans.eventId, events.id))
    .leftJoin(sections, eq(sections.eventId, events.id))
    .where(
      and(
        isNull(events.cancelledAt),
        isNull(accounts.suspension),
        or(
          between(events.startsAt, now, later(now, (MAX_PLAN_DAYS + 1) * DAY)),
          between(events.endsAt, later(now, -THANKS_WINDOW), now),
          isNotNull(followUpPlans.nudgeDaysAfter),
          isNotNull(sections.id),
        ),
      ),
    );
  const due = candidates.filter(({ event, section, plan }) =>
    guestEventsOf(event, section ? [section] : []).some((each) =>
      dueNow(each, plan ?? DEFAULT_FOLLOW_UP_PLAN, now),
    ),
  );
  return [...new Set(due.map(({ event }) => event.id))];
}

function queueTimedMessages(ctx: Context, eventId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const event = await lockEvent(tx, eventId);
    if (!event) return;
    const plan = await followUpPlanOf(tx, event);
    const rounds = (await readGuestEvents(tx, event)).flatMap((each) => {
      const due = dueNow(each, plan, tx.clock.now());
      return due ? { each, due: { ...due, only: and(due.only, inSection(each.sectionId)) } } : [];
    });
    for (const { due } of rounds) await queueFollowUp(tx, ownerAccess(event), due);
    // Only now, so that the host is told of all that waits.
    for (const { each, due } of rounds) await remindHostToSend(tx, each, due);
  });
}

/** A reminder carries the link too, so no nudge is sent while one is due. */
function dueNow(event: GuestEvent, plan: FollowUpPlan, now: Date): FollowUp | undefined {
  if (isDue("thanks", event, plan, now)) {
    return { kind: "thanks", round: roundOf("thanks", event) };
  }
  if (isDue("reminder", event, plan, now)) {
    const only = sql`not exists (
      select from ${MESSAGES_OF_GUEST} fresh
      where fresh.kind in ('invitation', 'change')
        and (fresh.status = 'queued' or fresh.left_at > ${later(now, -MIN_TIME_BEFORE_REMINDER)}))`;
    return { kind: "reminder", round: roundOf("reminder", event), only };
  }
  if (plan.nudgeDaysAfter !== null && isDue("nudge", event, plan, now)) {
    const only = lte(outbox.leftAt, later(now, -plan.nudgeDaysAfter * DAY));
    return { kind: "nudge", round: roundOf("nudge", event), only };
  }
  return undefined;
}
