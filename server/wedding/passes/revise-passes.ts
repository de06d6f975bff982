import { and, eq } from "drizzle-orm";
import { cancelMessages } from "#server/messaging/outbox/messages/cancel-messages";
import { rewriteMessages } from "#server/messaging/outbox/messages/rewrite-messages";
import { idsOf, isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { inReportedPieces } from "#server/platform/pieces";
import { eventForGuest, SECTION_OF_GUEST } from "#server/wedding/events/event-for-guest";
import { type Event, events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { sections } from "#shared/schema/sections";
import { draftPass } from "./draft-pass.ts";

/** Brings the text of an event's queued passes up to date, and withdraws those that open no door. */
export async function revisePasses(tx: Context, event: Event, guestIds?: string[]): Promise<void> {
  const queued = await tx.db
    .select({ id: outbox.id })
    .from(outbox)
    .where(
      and(
        eq(outbox.eventId, event.id),
        eq(outbox.kind, "pass"),
        eq(outbox.status, "queued"),
        guestIds && isAnyOf(outbox.guestId, guestIds),
      ),
    );
  for await (const piece of inReportedPieces(tx, "rewriting", queued))
    await revise(tx, idsOf(piece));
}

async function revise(tx: Context, messageIds: string[]): Promise<void> {
  const waiting = await tx.db
    .select({ id: outbox.id, event: eventForGuest, guest: guests })
    .from(outbox)
    .innerJoin(guests, eq(guests.id, outbox.guestId))
    .innerJoin(events, eq(events.id, guests.eventId))
    .leftJoin(sections, SECTION_OF_GUEST)
    .where(isAnyOf(outbox.id, messageIds));

  const needless = waiting.filter((pass) => !pass.event.qrEntry);
  await cancelMessages(tx, idsOf(needless), "withdrawn");
  await rewriteMessages(
    tx,
    waiting
      .filter((pass) => pass.event.qrEntry)
      .map((pass) => ({ id: pass.id, ...draftPass(tx, pass) })),
  );
}
