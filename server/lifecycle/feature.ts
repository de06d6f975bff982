import { and, desc, eq, isNull } from "drizzle-orm";
import { listJobRuns } from "../../shared/routes/jobs.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import { jobRuns } from "../../shared/schema/platform.ts";
import { accountDeleting } from "../accounts/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { handle } from "../platform/http/binding.ts";
import { on } from "../platform/signals.ts";
import { cleanUpEvents } from "./clean-up-events.ts";
import { dropSentOriginals } from "./drop-sent-originals.ts";
import { sweepSystemMessages } from "./sweep-system-messages.ts";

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
    on(accountDeleting, async ({ db }, { account: { phone } }) => {
      if (phone) await db.delete(outbox).where(and(isNull(outbox.hostId), eq(outbox.phone, phone)));
    }),
  ],
  jobs: [cleanUpEvents, dropSentOriginals, sweepSystemMessages],
};
