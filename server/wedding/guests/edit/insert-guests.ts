import type { SQL } from "drizzle-orm";
import { insertMany } from "#server/platform/bulk";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { inReportedPieces } from "#server/platform/pieces";
import type { GuestDetails } from "#shared/routes/guests/guests";
import type { Cohost } from "#shared/schema/cohosts";
import type { Event } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { paymentOfNewLink } from "../link-rule.ts";
import { inviterColumns, lockInviter, requireSeatAllowances } from "./cohost-limits.ts";
import { newInviteToken, newPass } from "./guest-keys.ts";
import { requireGuestLimits } from "./require-guest-limits.ts";
import { withoutListed } from "./require-phone-room.ts";
import { searchText } from "./search-text.ts";

/** Adds all or none, skipping those already listed, and gives how many were new. Phones are E.164. */
export function insertGuests(
  ctx: Context,
  event: Event,
  list: GuestDetails[],
  actorId = event.hostId,
): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const cohost = await lockInviter(tx, event, actorId);
    const inviterId = cohost?.accountId ?? null;
    const fresh = await withoutListed(tx, { eventId: event.id, inviterId }, list);
    const alike = {
      createdAt: tx.clock.now(),
      linkPayment: await paymentOfNewLink(tx, event.hostId),
    };
    // Each piece is prepared and sent while PostgreSQL writes the one before it.
    let writing: Promise<unknown> = Promise.resolve();
    for await (const piece of inReportedPieces(tx, "adding", fresh)) {
      const previous = writing;
      writing = tx.db.execute(insertOf(event, cohost, piece, alike)).execute();
      // Its failure is thrown when it is awaited, a piece later.
      writing.catch(() => {});
      await previous;
    }
    await writing;
    const added = fresh.length;
    if (added > 0) await requireGuestLimits(tx, event);
    if (cohost) await requireSeatAllowances(tx, event);
    announce(tx, event.hostId, "guests");
    if (cohost) announce(tx, actorId, "guests", "events");
    return added;
  });
}

function insertOf(
  event: Event,
  cohost: Cohost | null,
  piece: GuestDetails[],
  alike: Pick<Guest, "createdAt" | "linkPayment">,
): SQL {
  const rows = piece.map((guest) => ({
    eventId: event.id,
    name: guest.name,
    label: guest.label ?? "",
    foldedName: searchText(guest),
    title: guest.title ?? "",
    phone: guest.phone,
    sharesPhone: guest.sharesPhone ?? false,
    seats: guest.seats ?? 1,
    ...inviterColumns(cohost, guest.sectionId),
    group: guest.group ?? "",
    table: guest.table ?? "",
    language: guest.language ?? "ar",
    note: guest.note ?? "",
    reserve: guest.reserve ?? false,
    token: newInviteToken(),
    pass: newPass(),
    ...alike,
  }));
  return insertMany(guests, rows);
}
