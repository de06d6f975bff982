import { and, eq, getTableColumns, gte, ne, not, or, sql } from "drizzle-orm";
import { lockGuestQueue } from "#server/messaging/outbox/messages/lock-messages";
import { BOOLEAN, batched } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { together } from "#server/platform/database";
import { conflict, found, invalidField } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { emitAtOnce } from "#server/platform/signals";
import { requireOpen } from "#server/wedding/events/require-open";
import { countOf, SEATS } from "#shared/basics/plural";
import { type Guest, guests } from "#shared/schema/guests";
import type { Invite } from "../find-invite.ts";
import { LINK_WORKS } from "../link-rule.ts";
import { type AnswerSource, guestAnswered } from "../signals.ts";

export interface Answer {
  attending: boolean;
  /** Defaults to the seats accepted before, or else to all of the guest's seats. */
  seats?: number;
  source: AnswerSource;
  /** The guest is being asked how many they are, so `seats` may soon change. */
  countPending?: boolean;
}

const ANSWER = {
  id: guests.id,
  token: guests.token,
  rsvp: guests.rsvp,
  seats: guests.acceptedSeats,
  now: guests.answeredAt,
  byLink: BOOLEAN,
};

const storeAnswer = batched<typeof ANSWER, Guest>("store_answer", ANSWER, (db, calls) => {
  const { id, token, rsvp, seats, now, byLink } = calls.args;
  const fields = getTableColumns(guests);
  const text = db
    .update(guests)
    .set({
      rsvp,
      acceptedSeats: seats,
      // A reserve who accepts was given their link, and is never refused.
      reserve: sql`${guests.reserve} and ${seats} = 0`,
      // The guest holds the link, so cancelling its invitation must no longer close it.
      linkPayment: sql`case when ${byLink} and ${guests.linkPayment} = 'due' then 'covered'
        else ${guests.linkPayment} end`,
      answeredAt: now,
    })
    .from(calls.table)
    .where(
      and(
        eq(guests.id, id),
        // Ignore an answer from a link that was replaced or closed a moment ago.
        eq(guests.token, token),
        or(not(byLink), LINK_WORKS),
        gte(guests.seats, seats),
        or(ne(guests.rsvp, rsvp), ne(guests.acceptedSeats, seats)),
      ),
    )
    .returning({ call: calls.number, ...fields });
  return { text, fields };
});

/** The one way an RSVP is given. The host's deadline binds guests, but not the host. */
export async function recordAnswer(
  ctx: Context,
  { event, guest }: Invite,
  { attending, seats, source, countPending }: Answer,
): Promise<{ guest: Guest; changed: boolean }> {
  const now = ctx.clock.now();
  requireOpen(ctx, event);
  if (source !== "host" && event.rsvpDeadline && event.rsvpDeadline <= now) {
    throw conflict("rsvp_closed", "انتهت مهلة الرد على الدعوة. تواصل مع الداعي لتعديل ردّك.");
  }
  const wanted = attending ? (seats ?? (guest.acceptedSeats || guest.seats)) : 0;
  if (wanted > guest.seats) {
    throw invalidField(
      "seats",
      "too_many_seats",
      `أقصى ما تتسع له الدعوة: ${countOf(guest.seats, SEATS)}.`,
    );
  }

  return sharedTransaction(ctx, { group: "answers", key: guest.id }, async (tx) => {
    const rsvp = attending ? "accepted" : "declined";
    // Listeners may withdraw queued messages, so those are locked first, in the same round trip.
    const [, [answered]] = await together([
      lockGuestQueue(tx, guest.id),
      storeAnswer(tx.db, {
        id: guest.id,
        token: guest.token,
        rsvp,
        seats: wanted,
        byLink: source === "page",
        now,
      }),
    ]);
    if (!answered) {
      return {
        guest: found(await tx.db.select().from(guests).where(eq(guests.id, guest.id))),
        changed: false,
      };
    }
    await emitAtOnce(tx, guestAnswered, { event, guest: answered, source, countPending });
    announce(tx, event.hostId, "guests");
    return { guest: answered, changed: true };
  });
}
