import { and, eq, not } from "drizzle-orm";
import { refundInvitations } from "#server/ledger/quota/invitation-charges";
import type { Context } from "#server/platform/context";
import { sendInvitations } from "#server/wedding/campaigns/invitations/send-invitations";
import { chooseDesign } from "#server/wedding/cards/upload/replace-card";
import { addCohost } from "#server/wedding/cohosts/add-cohost";
import { createSection } from "#server/wedding/events/edit-sections";
import { readGuestEvent } from "#server/wedding/events/event-for-guest";
import { recordAnswer } from "#server/wedding/guests/answers/record-answer";
import { setCongratulation } from "#server/wedding/guests/answers/set-congratulation";
import { insertGuests } from "#server/wedding/guests/edit/insert-guests";
import { addTables } from "#server/wedding/tables/edit-tables";
import { fillTables } from "#server/wedding/tables/seat-guests";
import { DAY, DEFAULT_ZONE, later, wallTime } from "#shared/basics/dates";
import type { Event } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import {
  CONGRATULATIONS,
  cohostGuests,
  hostGuests,
  MEN_SECTION,
  reserveGuests,
  SISTERS_PHONE,
  WOMEN_SECTION,
} from "./wedding.ts";

/** The first few are left for the newcomer to invite. */
const UNINVITED = 6;
const TABLE_SIZE = 8;

export function daysAhead(ctx: Context, days: number): string {
  return wallTime(later(ctx.clock.now(), days * DAY), DEFAULT_ZONE).date;
}

/** Brings an event to the middle of its story: most guests invited, many answered and seated. */
export async function seedWedding(
  tx: Context,
  event: Event,
  cohost: { id: string; name: string; phone: string },
): Promise<void> {
  const { id: eventId, hostId } = event;
  await chooseDesign(tx, hostId, eventId, { design: "night" });
  const men = await createSection(tx, hostId, eventId, MEN_SECTION);
  const women = await createSection(tx, hostId, eventId, WOMEN_SECTION);
  const terms = { name: cohost.name, phone: cohost.phone, allowance: 20, seatAllowance: 40 };
  await addCohost(tx, { id: hostId }, eventId, terms);

  await insertGuests(tx, event, hostGuests({ men, women }));
  const ownIds = (await guestsToInvite(tx, event)).map(({ id }) => id);
  await sendInvitations(tx, hostId, eventId, { guestIds: ownIds });
  await insertGuests(tx, event, cohostGuests({ men, women }), cohost.id);
  await sendInvitations(tx, cohost.id, eventId);
  await insertGuests(tx, event, reserveGuests({ men, women }));

  await seedAnswers(tx, event);
  await creditDeclinesNow(tx, event);
  await seedTables(tx, event, men, MEN_SECTION.capacity);
  await seedTables(tx, event, women, WOMEN_SECTION.capacity);
}

function guestsToInvite({ db }: Context, event: Event): Promise<Guest[]> {
  return db
    .select()
    .from(guests)
    .where(and(eq(guests.eventId, event.id), not(guests.reserve)))
    .orderBy(guests.position)
    .offset(UNINVITED);
}

async function seedAnswers(tx: Context, event: Event): Promise<void> {
  const wishes = [...CONGRATULATIONS];
  for (const [index, guest] of (await guestsToInvite(tx, event)).entries()) {
    // Those who share a phone are left to answer, to show how a reply is asked about.
    if (index % 3 === 2 || guest.phone === SISTERS_PHONE) continue;
    const invite = { event: await readGuestEvent(tx, event, guest.sectionId), guest };
    const attending = index % 7 !== 3;
    await recordAnswer(tx, invite, { attending, source: "page" });
    const congratulation = attending && wishes.shift();
    if (congratulation) await setCongratulation(tx, invite, congratulation);
  }
}

/** Left to its job, the credit would come minutes later and move the quota under whoever is counting. */
async function creditDeclinesNow(tx: Context, event: Event): Promise<void> {
  const declined = await tx.db
    .select({ id: outbox.id })
    .from(outbox)
    .innerJoin(guests, eq(guests.id, outbox.guestId))
    .where(
      and(eq(guests.eventId, event.id), eq(guests.rsvp, "declined"), eq(outbox.kind, "invitation")),
    );
  const messageIds = declined.map(({ id }) => id);
  await refundInvitations(tx, event.hostId, messageIds, "replacement");
}

async function seedTables(
  tx: Context,
  event: Event,
  sectionId: string,
  capacity: number,
): Promise<void> {
  const room = { eventId: event.id, sectionId };
  await addTables(tx, event.hostId, { ...room, count: capacity / TABLE_SIZE, size: TABLE_SIZE });
  await fillTables(tx, event.hostId, { ...room, includePending: false });
}
