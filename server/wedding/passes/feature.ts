import { and, eq, sql } from "drizzle-orm";
import { cancelForEvent, cancelForGuests } from "#server/messaging/outbox/messages/cancel-messages";
import { messagesMoved } from "#server/messaging/outbox/messages/signals";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import type { Feature } from "#server/platform/feature";
import { on } from "#server/platform/signals";
import { eventChanged } from "#server/wedding/events/signals";
import { guestAnswered, guestsChanged } from "#server/wedding/guests/signals";
import { type Event, events } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import type { Message } from "#shared/schema/outbox";
import { isSent, passHistory } from "./find-owed-passes.ts";
import { queueOwedPasses } from "./queue-pass.ts";
import { revisePasses } from "./revise-passes.ts";

export const passesFeature: Feature = {
  listeners: [
    on(guestAnswered, async (ctx, { event, guest, source }) => {
      if (!event.qrEntry) return;
      if (guest.rsvp !== "accepted") return withdrawPass(ctx, guest);
      const trigger = source === "host" ? "host_answered" : "guest_answered";
      await queueOwedPasses(ctx, event, [guest], trigger);
    }),
    on(messagesMoved, (ctx, { messages }) => queueAfterInvitations(ctx, messages)),
    on(guestsChanged, (ctx, { event, guestIds }) => revisePasses(ctx, event, guestIds)),
    on(eventChanged, async (ctx, { before, after }) => {
      await revisePasses(ctx, after);
      if (before.qrEntry === after.qrEntry) return;
      if (after.qrEntry) await queueForWholeList(ctx, after);
      else await cancelForEvent(ctx, after.id, "withdrawn", "pass");
    }),
  ],
};

/** Reads first, because that statement is prepared and most guests have no pass waiting. */
async function withdrawPass(ctx: Context, guest: Guest): Promise<void> {
  const history = await passHistory(ctx, [guest]);
  if (history.some(({ kind, status }) => kind === "pass" && status === "queued")) {
    await cancelForGuests(ctx, [guest.id], "withdrawn", "pass");
  }
}

const acceptedInvite = prepared((db) =>
  db
    .select({ event: events, guest: guests })
    .from(guests)
    .innerJoin(events, eq(events.id, guests.eventId))
    .where(
      and(
        eq(guests.id, sql.placeholder("guestId")),
        eq(guests.rsvp, "accepted"),
        eq(events.qrEntry, true),
      ),
    )
    .prepare("accepted_invite"),
);

/** A guest who had accepted before their invitation left gets the pass right behind it. */
async function queueAfterInvitations(ctx: Context, messages: Message[]): Promise<void> {
  const guestIds = messages.flatMap(({ kind, status, guestId }) =>
    kind === "invitation" && isSent(status) && guestId ? guestId : [],
  );
  for (const guestId of guestIds) {
    const [invite] = await acceptedInvite(ctx.db).execute({ guestId });
    if (invite) await queueOwedPasses(ctx, invite.event, [invite.guest], "invitation_sent");
  }
}

async function queueForWholeList(ctx: Context, event: Event): Promise<void> {
  const accepted = await ctx.db
    .select()
    .from(guests)
    .where(and(eq(guests.eventId, event.id), eq(guests.rsvp, "accepted")))
    .orderBy(guests.position);
  await queueOwedPasses(ctx, event, accepted, "qr_entry_enabled");
}
