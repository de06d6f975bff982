import { and, eq, sql } from "drizzle-orm";
import { type Envelope, envelope, mapMessages } from "#server/messaging/outbox/messages/envelopes";
import { WAITING } from "#server/messaging/outbox/pacing/queue-conditions";
import { chooseDeadline, deadlineOn } from "#server/messaging/outbox/planning/choose-day";
import { planWays } from "#server/messaging/outbox/planning/plan-ways";
import { priceOf, readSituation } from "#server/messaging/outbox/planning/read-situation";
import { nextMidnight } from "#server/messaging/outbox/planning/timetable";
import {
  readWays,
  type Ways,
  waysOpenSoonTo,
  waysOpenTo,
} from "#server/messaging/outbox/ways/read-ways";
import type { Context } from "#server/platform/context";
import { mapInPieces } from "#server/platform/pieces";
import { readGuestEventsFor } from "#server/wedding/events/event-for-guest";
import { DAY } from "#shared/basics/dates";
import { WAYS, type Way, type WayOrHand } from "#shared/messaging/ways";
import { campaigns } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { type Message, outbox } from "#shared/schema/outbox";
import { calendarOf, cardMediaOf } from "./plan-invitations.ts";

export interface Move {
  message: Envelope;
  to: WayOrHand;
  /** `way_closed` when its way cannot carry it at all, and `no_room` when not in time. */
  because: "way_closed" | "no_room";
  /** A scheduled campaign keeps its hour. */
  notBefore: Date;
}

export const MOVABLE = sql`${WAITING} and outbox.via is not null and outbox.movable`;

/** Which of an event's waiting messages should now go another way. It changes nothing. */
export async function findMoves(ctx: Context, event: Event): Promise<Move[]> {
  const senders = await ctx.db
    .selectDistinct({ id: outbox.hostId })
    .from(outbox)
    .where(and(eq(outbox.eventId, event.id), MOVABLE));
  // One sender at a time, since their moves change the room that is left for the next.
  for (const { id } of senders) {
    const moves = id ? await findMovesOf(ctx, event, id) : [];
    if (moves.length > 0) return moves;
  }
  return [];
}

async function findMovesOf(ctx: Context, event: Event, senderId: string): Promise<Move[]> {
  // The room is read before the queue, or a message that left in between would count twice.
  const ways = await readWays(ctx, senderId);
  const waiting = await ctx.db
    .select({
      ...envelope,
      reachBy: outbox.reachBy,
      sectionId: sql<string | null>`${outbox.fields} ->> 'sectionId'`,
    })
    .from(outbox)
    .where(and(eq(outbox.eventId, event.id), eq(outbox.hostId, senderId), MOVABLE))
    .orderBy(outbox.position);
  const invitations = waiting.filter(({ kind }) => kind === "invitation");
  const others = waiting.filter(({ kind }) => kind !== "invitation");
  const moves = await movesOfLaterMessages(ctx, ways, others);
  // One campaign at a time, since its moves change the room that is left for the next.
  for (const batch of Map.groupBy(invitations, ({ campaignId }) => campaignId).values()) {
    const [soonest] = await readGuestEventsFor(ctx, event, batch);
    const found = await movesOfInvitations(ctx, soonest, ways, batch);
    if (found.length > 0) return [...moves, ...found];
  }
  return moves;
}

async function movesOfInvitations(
  ctx: Context,
  event: Event,
  ways: Ways,
  batch: (Envelope & Pick<Message, "reachBy">)[],
): Promise<Move[]> {
  const [first] = batch;
  if (!first?.campaignId) return [];
  const [campaign] = await ctx.db
    .select()
    .from(campaigns)
    .where(eq(campaigns.id, first.campaignId));
  const situation = await readSituation(ctx, ways, {
    count: batch.length,
    zone: event.zone,
    from: campaign?.sendAt,
    queued: {
      which: sql`${outbox.campaignId} = ${first.campaignId} and ${outbox.movable}`,
      position: first.position,
    },
  });
  const media = await cardMediaOf(ctx, event);
  const openById = await mapMessages(ctx, batch, (message) =>
    waysOpenTo(ways, { ...message, media }).filter((way) => !message.ruledOut.includes(way)),
  );
  const reaching = await mapInPieces(batch, ({ id }) => openById.get(id) ?? []);
  const planBy = (deadline: number): WayOrHand[] => {
    const candidates = batch.map(({ via, notBefore }, index) => ({
      current: via ?? undefined,
      // Its provider may have put it off until after the deadline.
      open: (reaching[index] ?? []).filter((way) => way !== via || +notBefore <= deadline),
    }));
    return planWays(situation, candidates, deadline);
  };

  const calendar = calendarOf(event, ways.now);
  const promised = Math.min(calendar.limit, first.reachBy?.getTime() ?? 0);
  // After a pause or an outage the promised day may be over, and then another is chosen.
  const deadline =
    promised > situation.from
      ? promised
      : chooseDeadline(
          situation,
          reaching.map((open) => ({ open })),
          calendar,
        );
  let plan = planBy(deadline);
  // A day's delay is better than asking the host to send by hand.
  if (plan.includes("hand")) plan = planBy(deadlineOn(deadline + DAY, calendar));

  const notBefore = new Date(situation.from);
  return batch.flatMap((message, index) => {
    const to = plan[index];
    if (!to || to === message.via) return [];
    const isOpen = reaching[index]?.some((way) => way === message.via);
    return { message, to, because: isOpen ? "no_room" : "way_closed", notBefore };
  });
}

/**
 * A later message leaves its guest's way only when that has gone. It never moves to the host's
 * numbers, whose warm-up would not count these new chats.
 */
async function movesOfLaterMessages(
  ctx: Context,
  ways: Ways,
  messages: Envelope[],
): Promise<Move[]> {
  const moneyLeft = ways.budget?.leftToday ?? Infinity;
  const midnight = nextMidnight(ways.now.getTime());

  const nextWays = await mapMessages(ctx, messages, (message): WayOrHand | undefined => {
    const { via, expiresAt, attachment, ruledOut } = message;
    const lastsUntilTomorrow = !expiresAt || expiresAt.getTime() > midnight;
    const isAffordable = (way: Way): boolean =>
      lastsUntilTomorrow || priceOf(ways, way) <= moneyLeft;
    const media = attachment ? ({ type: "image" } as const) : undefined;
    const open = waysOpenSoonTo(ways, { ...message, media }).filter(isAffordable);
    if (!via || open.includes(via)) return undefined;
    const onward = WAYS.slice(WAYS.indexOf(via) + 1).filter((way) => !ruledOut.includes(way));
    // The by-hand list holds only campaigns. A pass waits, and is on the guest's page meanwhile.
    return onward.find((way) => open.includes(way)) ?? (message.campaignId ? "hand" : undefined);
  });
  return messages.flatMap((message) => {
    const to = nextWays.get(message.id);
    return to ? { message, to, because: "way_closed", notBefore: ways.now } : [];
  });
}
