import { lt } from "drizzle-orm";
import { HOURLY, type Job } from "#server/platform/jobs";
import { DAY, later } from "#shared/basics/dates";
import { guestImports, sharedContacts } from "#shared/schema/guest-imports";

/** Previews and shared contacts that a host never approved are private, so they are deleted soon. */
export const sweepImports: Job = {
  name: "imports.sweep",
  schedule: HOURLY,
  async run(ctx) {
    const now = ctx.clock.now();
    await ctx.db.delete(guestImports).where(lt(guestImports.createdAt, later(now, -DAY)));
    await ctx.db.delete(sharedContacts).where(lt(sharedContacts.receivedAt, later(now, -7 * DAY)));
  },
};
