import { and, desc, eq, ne, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { lockLimit } from "#server/platform/lock-limit";
import { type Event, events } from "#shared/schema/events";
import { guestImports } from "#shared/schema/guest-imports";
import { MEGABYTE } from "#shared/wedding/guest-rules";
import { HOST_LIMITS } from "#shared/wedding/host-limits";
import { refusal } from "../reader/refusals.ts";

/** For each inviter: several of a family may be importing under one account. */
const OPEN_IMPORTS_AN_EVENT = 5;

/**
 * Call it in the transaction that stores a preview, before it does. It drops the host's oldest
 * others until this one fits, which loses nothing: their files can be uploaded again.
 */
export async function makePreviewRoom(
  tx: Context,
  event: Event,
  actorId: string,
  preview: { id?: string; tables: string; guests: string },
): Promise<void> {
  const size = Buffer.byteLength(preview.tables) + Buffer.byteLength(preview.guests);
  let bytesLeft = HOST_LIMITS.previewMegabytes * MEGABYTE - size;
  if (bytesLeft < 0) throw refusal("too_complex");

  await lockLimit(tx, "previews", event.hostId);
  const others = await tx.db
    .select({
      id: guestImports.id,
      eventId: guestImports.eventId,
      inviterId: guestImports.inviterId,
      bytes: sql<number>`octet_length(${guestImports.tables}) + octet_length(${guestImports.guests})`,
    })
    .from(guestImports)
    .innerJoin(events, eq(events.id, guestImports.eventId))
    .where(
      and(
        eq(events.hostId, event.hostId),
        preview.id ? ne(guestImports.id, preview.id) : undefined,
      ),
    )
    .orderBy(desc(guestImports.createdAt));

  let placesLeft = OPEN_IMPORTS_AN_EVENT - 1;
  const dropped: string[] = [];
  for (const { id, eventId, inviterId, bytes } of others) {
    const places = eventId === event.id && (inviterId ?? event.hostId) === actorId ? 1 : 0;
    if (bytes > bytesLeft || places > placesLeft) {
      dropped.push(id);
      continue;
    }
    bytesLeft -= bytes;
    placesLeft -= places;
  }
  await tx.db.delete(guestImports).where(isAnyOf(guestImports.id, dropped));
}
