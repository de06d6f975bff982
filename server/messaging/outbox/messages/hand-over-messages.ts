import { and, eq, inArray, isNotNull, ne, type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { outbox } from "#shared/schema/outbox";
import { wakePlanner } from "../ways/channel-settings.ts";
import { copyWayToGuests, moveMessages } from "./move-messages.ts";
import { wakeSenders } from "./queue-messages.ts";

/**
 * Makes a co-host's messages for an event the host's, the sent ones too, so that they outlive the
 * co-host's account. Each stays in its own row with its one charge. Those that wait lose their
 * number, which stops it from claiming them, and are planned again.
 */
export async function handOverMessages(
  tx: Context,
  { eventId, inviterId, hostId }: Record<"eventId" | "inviterId" | "hostId", string>,
): Promise<void> {
  const theirs = sql`${outbox.eventId} = ${eventId} and ${outbox.hostId} = ${inviterId}`;
  const all = (...conditions: SQL[]): SQL => sql`${and(theirs, ...conditions)}`;
  const unsent = inArray(outbox.status, ["queued", "sending"]);

  // An answer belongs to its chat, and a test to the co-host.
  await moveMessages(tx, all(inArray(outbox.kind, ["answer", "test"])), {
    status: "cancelled",
    reason: "withdrawn",
  });

  // The host may have no number, so whatever counted on the co-host's may now change its way.
  const byOwnNumber = sql`coalesce(${outbox.via}, 'own') = 'own' and not ${outbox.byHand}`;
  const replanned = all(unsent, byOwnNumber, isNotNull(outbox.guestId));
  await tx.db.update(outbox).set({ via: "own", movable: true }).where(replanned);
  await copyWayToGuests(tx, replanned);
  await tx.db
    .update(outbox)
    .set({ numberId: null })
    .where(all(eq(outbox.status, "queued"), byOwnNumber));

  await tx.db
    .update(outbox)
    .set({ hostId, payerId: null })
    .where(all(ne(outbox.kind, "test")));
  wakeSenders(tx, hostId);
  wakePlanner(tx);
  announce(tx, hostId, "messages");
}
