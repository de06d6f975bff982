import { and, ne } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import type { PrintedGuest } from "#shared/routes/door/host";
import { guests } from "#shared/schema/guests";
import { linkWorks } from "#shared/wedding/link-payment";
import { viewDoorGuest } from "../door-guest.ts";

const alphabet = new Intl.Collator("ar");

/** Sorted by name, for looking guests up on paper. */
export async function printList(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<PrintedGuest[]> {
  const { visibleGuests } = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const rows = await ctx.db
    .select()
    .from(guests)
    .where(and(visibleGuests, ne(guests.rsvp, "declined"), ne(guests.reserve, true)));
  return rows
    .sort((a, b) => alphabet.compare(a.foldedName, b.foldedName))
    .map((guest) => ({
      ...viewDoorGuest(guest),
      sectionId: guest.sectionId,
      confirmed: guest.rsvp === "accepted",
      pass: linkWorks(guest) ? guest.pass : "",
      linkPayment: guest.linkPayment,
    }));
}
