import { lt } from "drizzle-orm";
import { HOURLY, type Job } from "#server/platform/jobs";
import { later } from "#shared/basics/dates";
import { bans, oneTimeCodes, signInFailures } from "#shared/schema/credentials";
import { ACCOUNT_LIMIT } from "./attempts/limits.ts";
import { SENDING_LIMIT } from "./one-time-codes.ts";

/** Deletes the bans, failures and one-time codes that no limit looks at any more. */
export const sweepCredentials: Job = {
  name: "credentials.sweep",
  schedule: HOURLY,
  async run({ db, clock }) {
    const now = clock.now();
    await db.delete(bans).where(lt(bans.expiresAt, now));
    await db
      .delete(signInFailures)
      .where(lt(signInFailures.createdAt, later(now, -ACCOUNT_LIMIT.window)));
    await db
      .delete(oneTimeCodes)
      .where(lt(oneTimeCodes.createdAt, later(now, -SENDING_LIMIT.window)));
  },
};
