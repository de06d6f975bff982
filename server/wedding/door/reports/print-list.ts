import { and, ne } from "drizzle-orm";
import { idsOf, isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { inPieces, sortInPieces } from "#server/platform/pieces";
import { accessEvent } from "#server/wedding/events/access-event";
import type { PrintedGuest } from "#shared/routes/door/host";
import { type Guest, guests } from "#shared/schema/guests";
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
  const listed = await ctx.db
    .select({ id: guests.id, name: guests.foldedName })
    .from(guests)
    .where(and(visibleGuests, ne(guests.rsvp, "declined"), ne(guests.reserve, true)));
  const sorted = await sortInPieces(listed, (a, b) => alphabet.compare(a.name, b.name));

  const printed: PrintedGuest[] = [];
  for await (const ids of inPieces(idsOf(sorted))) {
    const rows = await ctx.db.select().from(guests).where(isAnyOf(guests.id, ids));
    const byId = new Map(rows.map((guest) => [guest.id, viewPrinted(guest)]));
    printed.push(...ids.flatMap((id) => byId.get(id) ?? []));
  }
  return printed;
}

function viewPrinted(guest: Guest): PrintedGuest {
  return {
    ...viewDoorGuest(guest),
    sectionId: guest.sectionId,
    confirmed: guest.rsvp === "accepted",
    pass: linkWorks(guest) ? guest.pass : "",
    linkPayment: guest.linkPayment,
  };
}
