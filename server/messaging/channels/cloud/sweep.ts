import { lt, sql } from "drizzle-orm";
import { HOURLY, type Job } from "#server/platform/jobs";
import { DAY, later } from "#shared/basics/dates";
import { cloudContacts, cloudMessages } from "#shared/schema/cloud";
import { dayAgo } from "./contacts.ts";

/** An invitation may be quoted months after it was sent. */
const QUOTABLE_MS = 180 * DAY;

export const sweepCloudRecords: Job = {
  name: "cloud.sweep",
  schedule: HOURLY,
  async run(ctx) {
    const { heardAt, reachedAt } = cloudContacts;
    await ctx.db
      .delete(cloudContacts)
      .where(sql`coalesce(greatest(${heardAt}, ${reachedAt}), '-infinity') < ${dayAgo(ctx)}`);
    await ctx.db
      .delete(cloudMessages)
      .where(lt(cloudMessages.createdAt, later(ctx.clock.now(), -QUOTABLE_MS)));
  },
};
