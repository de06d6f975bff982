import { eq, sql } from "drizzle-orm";
import { batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { sharedRead } from "#server/platform/shared-read";
import { cardFor } from "#server/wedding/cards/find-card";
import {
  eventForGuest,
  GUEST_SENDER,
  SECTION_OF_GUEST,
} from "#server/wedding/events/event-for-guest";
import { GUEST_OPTED_OUT } from "#server/wedding/guests/opted-out";
import { HAS_PHONE, PHONE_MATES } from "#server/wedding/guests/shared-phones";
import { accounts } from "#shared/schema/accounts";
import { cards } from "#shared/schema/cards";
import { events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { halls } from "#shared/schema/halls";
import { sections } from "#shared/schema/sections";

const { name, title, language, seats, table, pass, rsvp, acceptedSeats, congratulation } = guests;
const { occasion, zone, startsAt, endsAt, venue, mapUrl, note, qrEntry } = eventForGuest;
const { id, type, design, colourway, palette, width, height, hasPoster, layout } = cards;

/** All that the page shows, in one query. The event's title and the guest's note are private. */
const pageByToken = batchedSelect("invite_page", { token: guests.token }, (db, { token }) =>
  db
    .select({
      guest: { name, title, language, seats, table, pass, rsvp, acceptedSeats, congratulation },
      event: {
        sender: GUEST_SENDER,
        occasion,
        zone,
        startsAt,
        endsAt,
        venue,
        mapUrl,
        note,
        qrEntry,
        timeText: eventForGuest.timeText,
        rules: eventForGuest.rules,
        words: eventForGuest.words,
        englishForms: events.englishForms,
        contactPhone: eventForGuest.contactPhone,
        showSeats: events.showSeats,
        sectionName: eventForGuest.sectionName,
        rsvpDeadline: eventForGuest.rsvpDeadline,
        cancelledAt: events.cancelledAt,
      },
      card: { id, type, design, colourway, palette, width, height, hasPoster, layout },
      isPostponed: sql<boolean>`${guests.invitationId} is not null and ${eventForGuest.date} is null`,
      link: {
        linkPayment: guests.linkPayment,
        delivery: guests.delivery,
        hostId: events.hostId,
        inviterId: guests.inviterId,
      },
      position: guests.position,
      hasPhone: sql<boolean>`${HAS_PHONE}`,
      /** The tokens of the others on this guest's phone. */
      mateTokens: sql<string[]>`array(select mate.token from ${PHONE_MATES} and not mate.reserve)`,
      optedOut: GUEST_OPTED_OUT,
      promoLine: halls.promoLine,
      hallLogoHash: halls.logoHash,
    })
    .from(guests)
    .innerJoin(events, eq(events.id, guests.eventId))
    .innerJoin(accounts, eq(accounts.id, events.hostId))
    .leftJoin(halls, eq(halls.id, accounts.hallId))
    .leftJoin(sections, SECTION_OF_GUEST)
    .leftJoin(cards, cardFor(events.id, guests.sectionId))
    .where(eq(guests.token, token)),
);

export type PageData = Awaited<ReturnType<typeof pageByToken>>[number];

export async function readPage(ctx: Context, token: string): Promise<PageData | undefined> {
  return (await sharedRead(ctx, (db) => pageByToken(db, { token })))[0];
}
