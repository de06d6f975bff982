import { and, eq, exists, isNull } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import { isQuiet, limitsInForce } from "#server/messaging/outbox/pacing/limits";
import { type Context, inTransaction } from "#server/platform/context";
import { forEachDespiteFailures, type Job } from "#server/platform/jobs";
import { lockEvent } from "#server/wedding/events/lock-event";
import { tellOnceADay } from "#server/wedding/events/tell-once-a-day";
import { countSeats } from "#server/wedding/guests/list/count-seats";
import { later, MINUTE } from "#shared/basics/dates";
import { countOf, INVITATIONS } from "#shared/basics/plural";
import { reservePlans } from "#shared/schema/chairs";
import { type Event, events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { OBSTACLE_WORDS, SETTLING_MINUTES } from "#shared/wedding/chairs";
import { findNextReserves } from "./find-next-reserves.ts";
import { sendToReserves } from "./invite-reserves.ts";
import { invitesByItself } from "./reserve-list.ts";

/** It asks what fits now, so it also catches up after a top-up, a new capacity or a night. */
export const inviteReservesJob: Job = {
  name: "chairs.invite-reserves",
  schedule: "*/5 * * * *",
  async run(ctx) {
    const waiting = and(eq(guests.eventId, events.id), eq(guests.reserve, true));
    const planned = await ctx.db
      .select({ id: events.id })
      .from(reservePlans)
      .innerJoin(events, eq(events.id, reservePlans.eventId))
      .where(and(isNull(events.cancelledAt), exists(ctx.db.select().from(guests).where(waiting))));
    await forEachDespiteFailures(planned, ({ id }) => fillFreedSeats(ctx, id));
  },
};

function fillFreedSeats(ctx: Context, eventId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const event = await lockEvent(tx, eventId);
    if (!event || !(await mayInviteNow(tx, event))) return;
    const now = tx.clock.now();
    const rooms = await countSeats(tx, event, later(now, -SETTLING_MINUTES * MINUTE));
    // Until an answer frees a seat, an empty room only means that the main list is not written yet.
    const due = rooms.filter(
      ({ freed, freedRecently, event: { startsAt } }) =>
        freed > freedRecently && !(startsAt && startsAt <= now),
    );
    const { next, obstacles } = await findNextReserves(tx, event, due);
    const queued = await sendToReserves(tx, event, next);
    if (queued > 0) {
      const text = `شغرت مقاعد في «${event.title}»، فجهّزنا لقائمة الاحتياط ${countOf(queued, INVITATIONS)}.`;
      await tellHost(tx, event, { topic: "invited", text, page: "send" });
    }
    for (const topic of obstacles) {
      const text = `شغرت مقاعد في «${event.title}»، ولم نُكمل دعوة الاحتياط لأن ${OBSTACLE_WORDS[topic]}.`;
      await tellHost(tx, event, { topic, text, page: "chairs" });
    }
  });
}

async function mayInviteNow(tx: Context, event: Event): Promise<boolean> {
  const now = tx.clock.now();
  if (event.rsvpDeadline && event.rsvpDeadline <= now) return false;
  if (isQuiet(await limitsInForce(tx), now, event.zone)) return false;
  if ((await getAccount(tx, event.hostId)).suspension) return false;
  return invitesByItself(tx, event.id);
}

/** At most once a day for each topic. */
function tellHost(
  tx: Context,
  event: Event,
  { topic, text, page }: Record<"topic" | "text" | "page", string>,
): Promise<void> {
  return tellOnceADay(tx, event.hostId, {
    key: `reserves:${event.id}:${topic}`,
    text,
    path: `/dashboard/events/${event.id}/${page}`,
    eventId: event.id,
  });
}
