import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { sendInvitations } from "#server/wedding/campaigns/invitations/send-invitations";
import { chooseDesign } from "#server/wedding/cards/upload/replace-card";
import { recordAnswer } from "#server/wedding/guests/answers/record-answer";
import { setCongratulation } from "#server/wedding/guests/answers/set-congratulation";
import { insertGuests } from "#server/wedding/guests/edit/insert-guests";
import { DAY, DEFAULT_ZONE, later, wallTime } from "#shared/basics/dates";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { CONGRATULATIONS, demoGuests } from "./wedding.ts";

const GUESTS = 36;
/** The first few are left for the newcomer to invite. */
const UNINVITED = 6;

export function daysAhead(ctx: Context, days: number): string {
  return wallTime(later(ctx.clock.now(), days * DAY), DEFAULT_ZONE).date;
}

/** Brings an event to the middle of its story: most guests invited, and many of them answered. */
export async function seedWedding(tx: Context, event: Event): Promise<void> {
  await chooseDesign(tx, event.hostId, event.id, "night");
  await insertGuests(tx, event, demoGuests(GUESTS));
  const invited = await tx.db
    .select()
    .from(guests)
    .where(eq(guests.eventId, event.id))
    .orderBy(guests.position)
    .offset(UNINVITED);
  await sendInvitations(tx, event.hostId, event.id, { guestIds: invited.map(({ id }) => id) });

  const wishes = [...CONGRATULATIONS];
  for (const [index, guest] of invited.entries()) {
    if (index % 3 === 2) continue;
    const attending = index % 7 !== 3;
    await recordAnswer(tx, { event, guest }, { attending, source: "page" });
    const congratulation = attending && wishes.shift();
    if (congratulation) await setCongratulation(tx, { event, guest }, congratulation);
  }
}
