import { and, eq, isNull, lt, notExists } from "drizzle-orm";
import { DAY, later } from "../../shared/dates.ts";
import { guests } from "../../shared/schema/guests.ts";
import { chats, heardMessages } from "../../shared/schema/replies.ts";
import { HOURLY, type Job } from "../platform/jobs.ts";

/** Longer than the week for which the Cloud API repeats a webhook. */
const ID_LIFE = 8 * DAY;

/** Forgets old message ids, and the chats of phones that are on no guest list any more. */
export const sweepChats: Job = {
  name: "sweep-chats",
  schedule: HOURLY,
  async run(ctx) {
    await ctx.db
      .delete(heardMessages)
      .where(lt(heardMessages.heardAt, later(ctx.clock.now(), -ID_LIFE)));
    const listed = ctx.db
      .select({ id: guests.id })
      .from(guests)
      .where(eq(guests.phone, chats.phone));
    await ctx.db.delete(chats).where(and(isNull(chats.dueAt), notExists(listed)));
  },
};
