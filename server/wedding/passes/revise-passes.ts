import { and, eq } from "drizzle-orm";
import { rewriteMessages } from "#server/messaging/outbox/messages/rewrite-messages";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { draftPass } from "./draft-pass.ts";

/** Brings the text of an event's queued passes up to date. */
export async function revisePasses(tx: Context, event: Event, guestIds?: string[]): Promise<void> {
  const waiting = await tx.db
    .select({ id: outbox.id, guest: guests })
    .from(outbox)
    .innerJoin(guests, eq(guests.id, outbox.guestId))
    .where(
      and(
        eq(outbox.eventId, event.id),
        eq(outbox.kind, "pass"),
        eq(outbox.status, "queued"),
        guestIds && isAnyOf(outbox.guestId, guestIds),
      ),
    );
  await rewriteMessages(
    tx,
    waiting.map(({ id, guest }) => ({ id, ...draftPass(tx, { event, guest }) })),
  );
}
