import { and, count, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { inChosenSection } from "#server/wedding/events/event-for-guest";
import { readMessagesRemaining } from "#server/wedding/events/read-messages-remaining";
import { type MessageStatus, SENT_STATUSES } from "#shared/basics/domain";
import type { Figures } from "#shared/routes/guests/figures";
import { guests } from "#shared/schema/guests";
import { linkWorks } from "#shared/wedding/link-payment";
import { countWalkIns } from "./walk-ins.ts";

export async function eventFigures(
  ctx: Context,
  actorId: string,
  eventId: string,
  { sectionId }: { sectionId?: string } = {},
): Promise<Figures> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const { visibleGuests } = access;
  const messagesRemaining = await readMessagesRemaining(ctx, access);
  // Guests fall into few distinct states. Counting each state once is quicker than testing
  // every guest against every figure.
  const { delivery, rsvp } = guests;
  const hasPhone = sql<boolean>`${guests.phone} <> ''`;
  const all = await ctx.db
    .select({
      delivery,
      rsvp,
      hasPhone,
      reserve: guests.reserve,
      linkPayment: guests.linkPayment,
      guests: count(),
      seats: sql<number>`sum(${guests.seats})::int`,
      acceptedSeats: sql<number>`sum(${guests.acceptedSeats})::int`,
      arrived: sql<number>`(count(*) filter (where ${guests.arrivedSeats} > 0))::int`,
      arrivedSeats: sql<number>`sum(${guests.arrivedSeats})::int`,
    })
    .from(guests)
    .where(and(visibleGuests, inChosenSection(sectionId)))
    .groupBy(delivery, rsvp, hasPhone, guests.reserve, guests.linkPayment);
  const states = all.filter(({ reserve }) => !reserve);

  type State = (typeof states)[number];
  const sum = (
    key: Exclude<keyof State, "delivery" | "rsvp" | "hasPhone" | "reserve" | "linkPayment">,
    some = states,
  ): number => some.reduce((total, state) => total + state[key], 0);
  const withDelivery = (...statuses: (MessageStatus | null)[]): State[] =>
    states.filter((state) => state.hasPhone && statuses.includes(state.delivery));
  const withAnswer = (answer: State["rsvp"], some = states): State[] =>
    some.filter((state) => state.rsvp === answer);
  const invited = withDelivery(...SENT_STATUSES);

  return {
    guests: sum("guests"),
    reserves: sum("guests", all) - sum("guests"),
    seats: sum("seats"),
    notInvited: sum("guests", withDelivery(null, "cancelled")),
    withoutPhone: sum(
      "guests",
      states.filter((state) => !state.hasPhone),
    ),
    prepaid: sum(
      "guests",
      withDelivery(null, "cancelled").filter(({ linkPayment }) => linkPayment === "paid"),
    ),
    closedLinks: sum(
      "guests",
      states.filter((state) => !linkWorks(state) && state.rsvp !== "declined"),
    ),
    queued: sum("guests", withDelivery("queued", "sending")),
    unknown: sum("guests", withDelivery("unknown")),
    failed: sum("guests", withDelivery("failed")),
    invited: sum("guests", invited),
    delivered: sum("guests", withDelivery("delivered", "read")),
    read: sum("guests", withDelivery("read")),
    accepted: sum("guests", withAnswer("accepted")),
    acceptedSeats: sum("acceptedSeats"),
    declined: sum("guests", withAnswer("declined")),
    silent: sum("guests", withAnswer("pending", invited)),
    arrived: sum("arrived"),
    arrivedSeats: sum("arrivedSeats"),
    walkInSeats: await countWalkIns(ctx, access, actorId, sectionId),
    messagesRemaining,
  };
}
