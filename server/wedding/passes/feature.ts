import { and, eq, type SQL } from "drizzle-orm";
import { accountResumed } from "#server/accounts/signals";
import { phoneOptedIn } from "#server/messaging/outbox/messages/opt-outs";
import { messagesMoved } from "#server/messaging/outbox/messages/signals";
import { batchedSelect } from "#server/platform/batched/batched";
import { idsOf, isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import type { Feature } from "#server/platform/feature";
import { inPieces } from "#server/platform/pieces";
import { on } from "#server/platform/signals";
import { eventForGuest, inAnyOf, SECTION_OF_GUEST } from "#server/wedding/events/event-for-guest";
import { eventChanged } from "#server/wedding/events/signals";
import { concernedByOptOut } from "#server/wedding/guests/opted-out";
import { guestAnswered, guestsChanged } from "#server/wedding/guests/signals";
import { events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import type { Message } from "#shared/schema/outbox";
import { sections } from "#shared/schema/sections";
import { isSent, type PassTrigger } from "./find-owed-passes.ts";
import { queueOwedPasses } from "./queue-pass.ts";
import { revisePasses } from "./revise-passes.ts";

const ACCEPTED = eq(guests.rsvp, "accepted");

/** Whatever may change who is owed a pass asks the rule again. None of these decides by itself. */
export const passesFeature: Feature = {
  listeners: [
    on(guestAnswered, async (ctx, { event, guest, source, countPending }) => {
      const ownAct = countPending ? "count_pending" : "guest_acted";
      await queueOwedPasses(ctx, event, [guest], source === "host" ? "not_the_guest" : ownAct);
    }),
    on(messagesMoved, (ctx, { messages }) => followInvitations(ctx, messages)),
    on(guestsChanged, async (ctx, { event, guestIds }) => {
      await queueFor(ctx, [isAnyOf(guests.id, guestIds)]);
      await revisePasses(ctx, event, guestIds);
    }),
    on(eventChanged, async (ctx, { after: event, forGuests }) => {
      await revisePasses(ctx, event);
      const switchedOn = forGuests.flatMap(({ before, after }) =>
        after.qrEntry && !before.qrEntry ? after : [],
      );
      if (switchedOn.length === 0) return;
      await queueFor(ctx, [eq(events.id, event.id), inAnyOf(switchedOn), ACCEPTED]);
    }),
    on(accountResumed, (ctx, { account }) =>
      queueFor(ctx, [eq(events.hostId, account.id), ACCEPTED]),
    ),
    on(phoneOptedIn, (ctx, { hostId, phone }) =>
      queueFor(ctx, [concernedByOptOut(hostId, phone)], "guest_acted"),
    ),
  ],
};

/** `conditions` choose the guests, and may refer to their events. */
async function queueFor(
  ctx: Context,
  conditions: SQL[],
  trigger: PassTrigger = "not_the_guest",
): Promise<void> {
  const chosen = await ctx.db
    .select({ id: guests.id })
    .from(guests)
    .innerJoin(events, eq(events.id, guests.eventId))
    .leftJoin(sections, SECTION_OF_GUEST)
    .where(and(eventForGuest.qrEntry, ...conditions))
    .orderBy(guests.position);
  for await (const piece of inPieces(chosen)) await queueForGuests(ctx, idsOf(piece), trigger);
}

async function queueForGuests(ctx: Context, ids: string[], trigger: PassTrigger): Promise<void> {
  const invites = await ctx.db
    .select({ event: eventForGuest, guest: guests })
    .from(guests)
    .innerJoin(events, eq(events.id, guests.eventId))
    .leftJoin(sections, SECTION_OF_GUEST)
    .where(isAnyOf(guests.id, ids))
    .orderBy(guests.position);
  for (const alike of Map.groupBy(invites, ({ event }) => event.sectionId ?? event.id).values()) {
    const list = alike.map(({ guest }) => guest);
    if (alike[0]) await queueOwedPasses(ctx, alike[0].event, list, trigger);
  }
}

const acceptedInvite = batchedSelect(
  "accepted_invite",
  { eventId: guests.eventId, phone: guests.phone },
  (db, { eventId, phone }) =>
    db
      .select({ event: eventForGuest, guest: guests })
      .from(guests)
      .innerJoin(events, eq(events.id, guests.eventId))
      .leftJoin(sections, SECTION_OF_GUEST)
      .where(
        and(eq(guests.eventId, eventId), eq(guests.phone, phone), ACCEPTED, eventForGuest.qrEntry),
      ),
);

/** An earlier acceptance gets its pass once the invitation has left. A refund takes the pass back. */
async function followInvitations(ctx: Context, messages: Message[]): Promise<void> {
  const invitationsWhere = (matches: (status: Message["status"]) => boolean): Message[] =>
    messages.filter(
      ({ kind, status, guestId }) => kind === "invitation" && matches(status) && guestId,
    );
  // Every invitation and every receipt comes this way, so that statement is batched.
  for (const { eventId, phone } of invitationsWhere(isSent)) {
    for (const { event, guest } of await acceptedInvite(ctx.db, { eventId, phone })) {
      await queueOwedPasses(ctx, event, [guest], "not_the_guest");
    }
  }
  const refunded = invitationsWhere((status) => status === "failed" || status === "cancelled");
  if (refunded.length === 0) return;
  const inEvents = isAnyOf(guests.eventId, [
    ...new Set(refunded.flatMap(({ eventId }) => eventId ?? [])),
  ]);
  await queueFor(ctx, [
    inEvents,
    isAnyOf(
      guests.phone,
      refunded.map(({ phone }) => phone),
    ),
    ACCEPTED,
  ]);
}
