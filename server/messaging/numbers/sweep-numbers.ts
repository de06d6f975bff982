import { lt, sql } from "drizzle-orm";
import { HOURLY, type Job } from "#server/platform/jobs";
import { DAY, later } from "#shared/basics/dates";
import { connectLinks, numbers } from "#shared/schema/numbers";

/** A phone that is linked again within this time keeps its guests. */
const UNLINKED_KEPT_MS = 30 * DAY;

export const sweepNumbers: Job = {
  name: "numbers.sweep",
  schedule: HOURLY,
  async run(ctx) {
    const now = ctx.clock.now();
    await ctx.db.delete(connectLinks).where(lt(connectLinks.expiresAt, now));
    const idle = sql`${numbers.status} in ('stopped', 'unlinked') and not ${numbers.logoutDue}`;
    const neverLinked = sql`${numbers.phone} is null and ${numbers.createdAt} < ${later(now, -DAY)}`;
    const unlinkedLongAgo = sql`${numbers.status} = 'unlinked' and ${numbers.downSince} < ${later(now, -UNLINKED_KEPT_MS)}`;
    await ctx.db.delete(numbers).where(sql`${idle} and (${neverLinked} or ${unlinkedLongAgo})`);
  },
};
