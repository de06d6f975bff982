import { and, eq, gt, isNotNull, isNull, or, type SQL } from "drizzle-orm";
import { accountSuspended } from "#server/accounts/signals";
import { cancelSystemNotices } from "#server/messaging/outbox/messages/cancel-messages";
import { type Context, inTransaction } from "#server/platform/context";
import type { Feature } from "#server/platform/feature";
import { forEachDespiteFailures, HOURLY, type Job } from "#server/platform/jobs";
import { on } from "#server/platform/signals";
import { eventChanged } from "#server/wedding/events/signals";
import { accounts } from "#shared/schema/accounts";
import { events } from "#shared/schema/events";
import { isSummaryHour, queueSummary, summaryKeyPrefix } from "./queue-summary.ts";

/** It asks what is owed this evening, so it catches up after a restart and can be repeated. */
export const dailySummariesJob: Job = {
  name: "messages.summaries",
  schedule: HOURLY,
  async run(ctx) {
    const wanted = await ctx.db
      .select({ id: events.id, zone: events.zone })
      .from(events)
      .innerJoin(accounts, eq(accounts.id, events.hostId))
      .where(wantsSummary(ctx));
    const due = wanted.filter((event) => isSummaryHour(event, ctx.clock.now()));
    await forEachDespiteFailures(due, ({ id }) => summarise(ctx, id));
  },
};

/** Cancelling an event withdraws a waiting summary with the rest of its messages. */
export const summaryFeature: Feature = {
  jobs: [dailySummariesJob],
  listeners: [
    on(eventChanged, async (tx, { before, after }) => {
      if (before.dailySummary && !after.dailySummary) await withdrawSummary(tx, after.id);
    }),
    on(accountSuspended, async (tx, { account }) => {
      const theirs = and(eq(events.hostId, account.id), eq(events.dailySummary, true));
      for (const { id } of await tx.db.select({ id: events.id }).from(events).where(theirs)) {
        await withdrawSummary(tx, id);
      }
    }),
  ],
};

/** A condition on events and their hosts' accounts. */
function wantsSummary(ctx: Context): SQL | undefined {
  return and(
    eq(events.dailySummary, true),
    isNull(events.cancelledAt),
    or(isNull(events.endsAt), gt(events.endsAt, ctx.clock.now())),
    isNull(accounts.suspension),
    isNotNull(accounts.phoneVerifiedAt),
  );
}

/** It asks again under the event's lock, in case the event was cancelled meanwhile. */
function summarise(ctx: Context, eventId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const [found] = await tx.db
      .select({ event: events, phone: accounts.phone })
      .from(events)
      .innerJoin(accounts, eq(accounts.id, events.hostId))
      .where(and(eq(events.id, eventId), wantsSummary(tx)))
      .for("no key update", { of: events });
    if (found?.phone) await queueSummary(tx, found.event, found.phone);
  });
}

function withdrawSummary(tx: Context, eventId: string): Promise<void> {
  return cancelSystemNotices(tx, summaryKeyPrefix(eventId));
}
