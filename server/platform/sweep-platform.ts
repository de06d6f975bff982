import { lt } from "drizzle-orm";
import { DAY, later } from "#shared/basics/dates";
import { idempotencyKeys, rateLimits, signIns } from "#shared/schema/platform";
import { HOURLY, type Job } from "./jobs.ts";

export const sweepPlatform: Job = {
  name: "platform.sweep",
  schedule: HOURLY,
  async run({ db, clock }) {
    // Libraries write these two tables by the machine's clock, not by `ctx.clock`.
    await db.delete(signIns).where(lt(signIns.expire, new Date()));
    await db.delete(rateLimits).where(lt(rateLimits.expire, Date.now()));
    await db.delete(idempotencyKeys).where(lt(idempotencyKeys.createdAt, later(clock.now(), -DAY)));
  },
};
