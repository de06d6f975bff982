import { desc } from "drizzle-orm";
import { listJobRuns } from "../../shared/routes/jobs.ts";
import { jobRuns } from "../../shared/schema/platform.ts";
import { accountDeleting } from "../accounts/signals.ts";
import { deleteSystemMessagesTo, sweepSystemMessages } from "../outbox/delete-system-messages.ts";
import type { Feature } from "../platform/feature.ts";
import { handle } from "../platform/http/binding.ts";
import { on } from "../platform/signals.ts";
import { cleanUpEvents } from "./clean-up-events.ts";
import { dropSentOriginals } from "./drop-sent-originals.ts";

export const lifecycleFeature: Feature = {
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
