import { and, eq, sql } from "drizzle-orm";
import { forEachDespiteFailures, HOURLY, type Job } from "#server/platform/jobs";
import { dropOriginals } from "#server/wedding/cards/upload/drop-originals";
import { DAY, later } from "#shared/basics/dates";
import { cardFiles, cards } from "#shared/schema/cards";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";

/** Frees an event's original uploads a day after the last of its guests was sent their invitation. */
export const dropSentOriginals: Job = {
  name: "media.originals",
  schedule: HOURLY,
  async run(ctx) {
    const withOriginals = ctx.db
      .select({ eventId: cards.eventId })
      .from(cards)
      .innerJoin(cardFiles, and(eq(cardFiles.cardId, cards.id), eq(cardFiles.role, "original")));
    const due = await ctx.db
      .select({ eventId: guests.eventId })
      .from(guests)
      .leftJoin(outbox, eq(outbox.id, guests.invitationId))
      .where(sql`${guests.eventId} in ${withOriginals}`)
      .groupBy(guests.eventId)
      .having(
        sql`bool_and(coalesce(${guests.delivery}, 'queued') not in ('queued', 'sending', 'cancelled'))
            and max(${outbox.leftAt}) <= ${later(ctx.clock.now(), -DAY)}`,
      );
    await forEachDespiteFailures(due, ({ eventId }) => dropOriginals(ctx, eventId));
  },
};
