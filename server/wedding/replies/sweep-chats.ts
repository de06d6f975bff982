import { and, eq, isNull, lt, notExists, or } from "drizzle-orm";
import { HOURLY, type Job } from "#server/platform/jobs";
import { DAY, later } from "#shared/basics/dates";
import { events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { numbers } from "#shared/schema/numbers";
import { chats, heardMessages } from "#shared/schema/replies";

/** Longer than the week for which the Cloud API repeats a webhook. */
const ID_LIFE = 8 * DAY;

/** Forgets old message ids, and the chats of phones that their number's host no longer lists. */
export const sweepChats: Job = {
  name: "chats.sweep",
  schedule: HOURLY,
  async run(ctx) {
    await ctx.db
      .delete(heardMessages)
      .where(lt(heardMessages.heardAt, later(ctx.clock.now(), -ID_LIFE)));
    const listed = ctx.db
      .select({ id: guests.id })
      .from(guests)
      .innerJoin(events, eq(events.id, guests.eventId))
      .innerJoin(
        numbers,
        or(
          isNull(numbers.hostId),
          eq(numbers.hostId, events.hostId),
          eq(numbers.hostId, guests.inviterId),
        ),
      )
      .where(and(eq(guests.phone, chats.phone), eq(numbers.id, chats.numberId)));
    await ctx.db.delete(chats).where(and(isNull(chats.dueAt), notExists(listed)));
  },
};
