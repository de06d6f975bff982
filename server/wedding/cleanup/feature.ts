import { desc } from "drizzle-orm";
import { accountDeleting } from "#server/accounts/signals";
import {
  deleteSystemMessagesTo,
  sweepSystemMessages,
} from "#server/messaging/outbox/messages/delete-system-messages";
import type { Feature } from "#server/platform/feature";
import { handle } from "#server/platform/http/binding";
import { on } from "#server/platform/signals";
import { listJobRuns } from "#shared/routes/operations/jobs";
import { jobRuns } from "#shared/schema/platform";
import { cleanUpEvents } from "./clean-up-events.ts";
import { dropSentOriginals } from "./drop-sent-originals.ts";

export const cleanupFeature: Feature = {
  routes: [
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
    on(accountDeleting, async (tx, { account: { phone } }) => {
      if (phone) await deleteSystemMessagesTo(tx, phone);
    }),
  ],
  jobs: [cleanUpEvents, dropSentOriginals, sweepSystemMessages],
};
