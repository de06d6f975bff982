import { setImmediate as nextTurn } from "node:timers/promises";
import { type SQL, sql } from "drizzle-orm";
import { insertMany } from "#server/platform/bulk";
import { type Context, inTransaction } from "#server/platform/context";
import { together } from "#server/platform/database";
import { announce } from "#server/platform/live";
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

/** Small enough that preparing one batch keeps no other request waiting. */
const BATCH = 1000;

export function* inBatches<Item>(items: Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH) yield items.slice(start, start + BATCH);
}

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
    // Each batch is prepared in a turn of its own, while PostgreSQL writes the ones before it.
    let turn = Promise.resolve();
    const results = await together(
      Array.from(inBatches(fresh), (batch) => {
        turn = turn.then(() => nextTurn());
        return turn.then(() => tx.db.execute(insertOf(event, cohost, batch, alike)));
      }),
    );
    const added = results.reduce((sum, { rowCount }) => sum + (rowCount ?? 0), 0);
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
  batch: GuestDetails[],
  alike: Pick<Guest, "createdAt" | "linkPayment">,
): SQL {
  const rows = batch.map((guest) => ({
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
  return sql`${insertMany(guests, rows)} on conflict do nothing`;
}
