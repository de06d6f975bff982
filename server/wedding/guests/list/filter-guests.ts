import { and, eq, gt, inArray, isNull, like, not, or, type SQL, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import { containing } from "#server/platform/database";
import type { EventAccess } from "#server/wedding/events/access-event";
import { inSection } from "#server/wedding/events/event-for-guest";
import { foldText } from "#shared/basics/arabic";
import { SENT_STATUSES } from "#shared/basics/domain";
import type { GuestFilter } from "#shared/routes/guests/guests";
import { guests } from "#shared/schema/guests";
import { GUEST_OPTED_OUT } from "../opted-out.ts";

/** The condition for the visible guests who match every part of a filter. */
export function filteredGuests(access: EventAccess, filter: GuestFilter): SQL | undefined {
  const { q, sectionId, group, delivery, rsvp, arrived, optedOut } = filter;
  return and(
    access.visibleGuests,
    q ? searchFor(foldText(q)) : undefined,
    sectionId ? inSection(sectionId === "none" ? null : sectionId) : undefined,
    group === undefined ? undefined : eq(guests.group, group),
    delivery && deliveryIs(delivery),
    filter.reserve === undefined ? undefined : eq(guests.reserve, filter.reserve),
    rsvp && eq(guests.rsvp, rsvp),
    filter.cohostId ? invitedBy(filter.cohostId) : undefined,
    arrived === undefined ? undefined : (arrived ? gt : eq)(guests.arrivedSeats, 0),
    optedOut === undefined ? undefined : optedOut ? GUEST_OPTED_OUT : not(GUEST_OPTED_OUT),
  );
}

/** The condition for chosen guests. The id of one who is not visible matches nothing. */
export function chosenGuests(access: EventAccess, guestIds: string[]): SQL | undefined {
  return and(access.visibleGuests, isAnyOf(guests.id, guestIds));
}

function searchFor(text: string): SQL | undefined {
  if (/^[\d\s+().-]+$/.test(text) && /\d/.test(text)) {
    const digits = text.replace(/\D/g, "");
    // Leading zeros are dialling prefixes, which a stored phone does not have.
    const stored =
      digits.length > 4 || digits.startsWith("05") ? digits.replace(/^00?/, "") : digits;
    return or(like(guests.phone, containing(stored)), like(guests.foldedName, containing(text)));
  }
  // Compound names are written both joined and apart, so their halves are sought separately.
  const words = text.replace(/(^| )(عبد|ابو)(?=\S{2})/g, "$1$2 ").split(" ");
  return and(...words.map((word) => like(guests.foldedName, containing(word))));
}

function deliveryIs(delivery: NonNullable<GuestFilter["delivery"]>): SQL | undefined {
  if (delivery === "none") return or(isNull(guests.delivery), eq(guests.delivery, "cancelled"));
  if (delivery === "invited") return inArray(guests.delivery, SENT_STATUSES);
  return eq(guests.delivery, delivery);
}

function invitedBy(cohostId: string): SQL {
  if (cohostId === "none") return isNull(guests.inviterId);
  return sql`${guests.inviterId} = (select account_id from cohosts
    where cohosts.id = ${cohostId} and cohosts.event_id = guests.event_id)`;
}
