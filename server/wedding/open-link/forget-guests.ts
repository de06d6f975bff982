import { and, eq, exists } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { linkRequests } from "#shared/schema/open-link";
import { GUEST_OF_REQUEST } from "./answer-request.ts";

/** A deleted guest's phone must not stay behind, or come back to the host as a stranger's. */
export async function forgetGuests(
  tx: Context,
  { event, guestIds }: { event: Event; guestIds: string[] },
): Promise<void> {
  const deleted = tx.db
    .select({ id: guests.id })
    .from(guests)
    .where(and(GUEST_OF_REQUEST, isAnyOf(guests.id, guestIds)));
  await tx.db.delete(linkRequests).where(and(eq(linkRequests.eventId, event.id), exists(deleted)));
}
