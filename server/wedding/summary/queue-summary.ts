import { and, eq, gt, like, max, notInArray, type SQL, sql } from "drizzle-orm";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { DAY, HOUR, instantOf, later, wallTime } from "#shared/basics/dates";
import { SENT_STATUSES } from "#shared/basics/domain";
import { countOf, formatNumber, SEATS } from "#shared/basics/plural";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";

/** On the event's clock. A summary that cannot leave in these hours waits for the next evening. */
const SUMMARY_HOURS = { from: "19:00", until: "22:00" };

/** An older answer is no news. Sent summaries are kept for longer, so none is reported twice. */
const NEWS_FOR = 7 * DAY;

/** A change of zone must not bring a second evening in one day. */
const SHORTEST_GAP = 20 * HOUR;

export function summaryKeyPrefix(eventId: string): string {
  return `summary:${eventId}:`;
}

export function isSummaryHour({ zone }: Pick<Event, "zone">, now: Date): boolean {
  const { time } = wallTime(now, zone);
  return time >= SUMMARY_HOURS.from && time < SUMMARY_HOURS.until;
}

/** Queues today's summary, if guests have answered since the last one that may have arrived. */
export async function queueSummary(tx: Context, event: Event, phone: string): Promise<void> {
  const now = tx.clock.now();
  const last = await lastSummaryAt(tx, event);
  if (last && now < later(last, SHORTEST_GAP)) return;
  const oldest = later(now, -NEWS_FOR);
  const answers = await countAnswers(tx, event, last && last > oldest ? last : oldest);
  if (answers.newlyAccepted + answers.newlyDeclined === 0) return;

  const { date } = wallTime(now, event.zone);
  await queueMessages(tx, null, [
    {
      kind: "notice",
      phone,
      text: summaryText(event, answers, `${tx.config.PUBLIC_URL}/dashboard/events/${event.id}`),
      eventId: event.id,
      onceKey: `${summaryKeyPrefix(event.id)}${date}`,
      expiresAt: earlier(instantOf({ date, time: SUMMARY_HOURS.until }, event.zone), event.endsAt),
    },
  ]);
}

function earlier(one: Date, other: Date | null): Date {
  return other && other < one ? other : one;
}

async function lastSummaryAt(ctx: Context, event: Event): Promise<Date | null> {
  const rows = await ctx.db
    .select({ at: max(outbox.createdAt) })
    .from(outbox)
    .where(
      and(
        eq(outbox.eventId, event.id),
        like(outbox.onceKey, `${summaryKeyPrefix(event.id)}%`),
        notInArray(outbox.status, ["failed", "cancelled"]),
      ),
    );
  return only(rows).at;
}

type Answers = Record<
  "newlyAccepted" | "newlyDeclined" | "accepted" | "seats" | "declined" | "silent",
  number
>;

async function countAnswers(ctx: Context, event: Event, since: Date): Promise<Answers> {
  const those = (...conditions: SQL[]): SQL<number> =>
    sql`(count(*) filter (where ${and(...conditions)}))::int`;
  const [accepted, declined] = [eq(guests.rsvp, "accepted"), eq(guests.rsvp, "declined")];
  const isNew = gt(guests.answeredAt, since);
  const rows = await ctx.db
    .select({
      newlyAccepted: those(accepted, isNew),
      newlyDeclined: those(declined, isNew),
      accepted: those(accepted),
      seats: sql<number>`coalesce(sum(${guests.acceptedSeats}), 0)::int`,
      declined: those(declined),
      silent: those(eq(guests.rsvp, "pending"), sql`${guests.delivery} in ${SENT_STATUSES}`),
    })
    .from(guests)
    .where(eq(guests.eventId, event.id));
  return only(rows);
}

/** Each line ends in a full stop, because the official number sends them all as one line. */
function summaryText({ title }: Event, answers: Answers, link: string): string {
  const { newlyAccepted, newlyDeclined, accepted, seats, declined, silent } = answers;
  const count = formatNumber;
  return [
    `ملخص ردود «${title}».`,
    `الجديد: تأكيد ${count(newlyAccepted)}، اعتذار ${count(newlyDeclined)}.`,
    `المجموع: تأكيد ${count(accepted)} (${countOf(seats, SEATS)})، اعتذار ${count(declined)}، بلا رد ${count(silent)}.`,
    link,
  ].join("\n");
}
