import { and, eq, lt, or, type SQL } from "drizzle-orm";
import { HOURLY, type Job } from "#server/platform/jobs";
import { DAY, HOUR, later } from "#shared/basics/dates";
import { cardConversions } from "#shared/schema/card-conversions";
import { videoRefusal } from "../../video/refusals.ts";
import { failConversion, IS_QUEUED } from "./conversions.ts";
import { removeAbandonedFolders } from "./work-folders.ts";

/** Clears up after killed processes, and forgets failures that are a week old. */
export const sweepConversions: Job = {
  name: "media.sweep",
  schedule: HOURLY,
  async run(ctx) {
    const { id, status, createdAt } = cardConversions;
    const olderThan = (age: number): SQL => lt(createdAt, later(ctx.clock.now(), -age));
    await ctx.db
      .delete(cardConversions)
      .where(
        or(
          and(eq(status, "uploading"), olderThan(HOUR)),
          and(eq(status, "failed"), olderThan(7 * DAY)),
        ),
      );
    const stuck = await ctx.db
      .select({ id })
      .from(cardConversions)
      .where(and(IS_QUEUED, olderThan(DAY)));
    for (const row of stuck) await failConversion(ctx, row.id, videoRefusal("notConverted"));
    await removeAbandonedFolders();
  },
};
