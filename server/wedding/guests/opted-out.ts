import { getTableColumns, sql } from "drizzle-orm";
import { type Guest, guests } from "#shared/schema/guests";

/** True of a row of `guests` whose phone has asked the event's host to stop. */
export const GUEST_OPTED_OUT = sql<boolean>`exists (
  select from opt_outs join events own_event on own_event.host_id = opt_outs.host_id
  where own_event.id = guests.event_id and opt_outs.phone = guests.phone)`;

export const guestWithOptOut = { ...getTableColumns(guests), optedOut: GUEST_OPTED_OUT };
export type GuestWithOptOut = Guest & { optedOut: boolean };
