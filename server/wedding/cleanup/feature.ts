import { desc } from "drizzle-orm";
import { accountDeleting } from "#server/accounts/signals";
import {
  deleteSystemMessagesTo,
  sweepSystemMessages,
} from "#server/messaging/outbox/messages/delete-system-messages";
import type { Feature } from "#server/platform/feature";
import { handle } from "#server/platform/http/binding";
import { on } from "#server/platform/signals";
import { accessEvent } from "#server/wedding/events/access-event";
import { eventChanged } from "#server/wedding/events/signals";
import { getCleanup } from "#shared/routes/cleanup";
import { listJobRuns } from "#shared/routes/operations/jobs";
import { jobRuns } from "#shared/schema/platform";
import { cleanUpEvents } from "./clean-up-events.ts";
import { dropSentOriginals } from "./drop-sent-originals.ts";
import { eraseAbandonedAccounts } from "./erase-abandoned-accounts.ts";
import { planCleanup } from "./plan-cleanup.ts";
import { withdrawWarning } from "./warn-host.ts";

export const cleanupFeature: Feature = {
  routes: [
    handle(getCleanup, async ({ ctx, actor, params }) => {
      const { event } = await accessEvent(ctx, actor.id, params.eventId);
      return { plan: await planCleanup(ctx, event) };
    }),
    handle(listJobRuns, async ({ ctx, input }) => ({
      items: await ctx.db
        .select()
        .from(jobRuns)
        .orderBy(desc(jobRuns.failuresInARow), jobRuns.name)
        .limit(input.limit)
        .offset(input.offset),
      total: await ctx.db.$count(jobRuns),
    })),
  ],
  listeners: [
    on(eventChanged, async (tx, { before, after }) => {
      if (before.endsAt?.getTime() !== after.endsAt?.getTime()) await withdrawWarning(tx, after.id);
    }),
    on(accountDeleting, async (tx, { account: { phone } }) => {
      if (phone) await deleteSystemMessagesTo(tx, phone);
    }),
  ],
  jobs: [eraseAbandonedAccounts, cleanUpEvents, dropSentOriginals, sweepSystemMessages],
};
