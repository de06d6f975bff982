import { and, eq, sql } from "drizzle-orm";
import { SENT_STATUSES } from "../../shared/domain.ts";
import { phaseOf } from "../../shared/event-rules.ts";
import { type Event, events } from "../../shared/schema/events.ts";
import { guests } from "../../shared/schema/guests.ts";
import { type Message, outbox } from "../../shared/schema/outbox.ts";
import { eventChanged } from "../events/signals.ts";
import { guestAnswered, guestsChanged } from "../guests/signals.ts";
import { queueMessages } from "../outbox/queue-messages.ts";
import { messagesMoved } from "../outbox/signals.ts";
import { isAnyOf } from "../platform/bulk.ts";
import type { Context } from "../platform/context.ts";
import { prepared } from "../platform/database.ts";
import { type Listener, on } from "../platform/signals.ts";
import type { Invite } from "./find-invite.ts";
import {
  BEARS_ON_PASS,
  EARLIER,
  earlierMessages,
  firstPassKey,
  passDraft,
  queuePass,
  withdrawPasses,
} from "./queue-pass.ts";
import { revisePasses } from "./revise-passes.ts";

export const passListeners: Listener[] = [
  on(guestAnswered, async (ctx, { event, guest, source }) => {
    if (!event.qrEntry) return;
    if (guest.rsvp !== "accepted") return withdrawPassOf(ctx, { event, guest });
    // An answer that the host wrote down must not bring a pass ahead of the invitation.
    if (source !== "host" || hasLeft(guest.delivery)) await queuePass(ctx, { event, guest });
  }),
  on(messagesMoved, (ctx, { messages }) => followInvitations(ctx, messages)),
  on(guestsChanged, (ctx, { event, guestIds }) =>
    revisePasses(ctx, event, isAnyOf(outbox.guestId, guestIds)),
  ),
  on(eventChanged, (ctx, { after }) => revisePasses(ctx, after)),
  on(eventChanged, async (ctx, { before, after }) => {
    if (before.qrEntry === after.qrEntry) return;
    if (after.qrEntry) await queueLatePasses(ctx, after);
    else await withdrawPasses(ctx, eq(outbox.eventId, after.id));
  }),
];

function hasLeft(status: Message["status"] | null): boolean {
  return SENT_STATUSES.some((sent) => sent === status);
}

async function withdrawPassOf(ctx: Context, { guest }: Invite): Promise<void> {
  const earlier = await earlierMessages(ctx.db).execute({ guestId: guest.id });
  if (earlier.some(({ kind, status }) => kind === "pass" && status === "queued")) {
    await withdrawPasses(ctx, eq(outbox.guestId, guest.id));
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
async function followInvitations(ctx: Context, messages: Message[]): Promise<void> {
  const guestIds = messages.flatMap(({ kind, status, guestId }) =>
    kind === "invitation" && hasLeft(status) && guestId ? guestId : [],
  );
  for (const guestId of guestIds) {
    const [invite] = await acceptedInvite(ctx.db).execute({ guestId });
    if (invite && isOpen(ctx, invite.event)) await queuePass(ctx, invite);
  }
}

/** For those who accepted before QR entry was switched on. They are paced like reminders. */
async function queueLatePasses(ctx: Context, event: Event): Promise<void> {
  if (!isOpen(ctx, event)) return;
  const accepted = await ctx.db
    .select()
    .from(guests)
    .where(and(eq(guests.eventId, event.id), eq(guests.rsvp, "accepted")))
    .orderBy(guests.position);
  const invited = accepted.filter((guest) => hasLeft(guest.delivery));
  const messages = await ctx.db
    .select({ ...EARLIER, guestId: outbox.guestId })
    .from(outbox)
    .where(
      and(
        isAnyOf(
          outbox.guestId,
          invited.map(({ id }) => id),
        ),
        BEARS_ON_PASS,
      ),
    );
  const earlier = Map.groupBy(messages, ({ guestId }) => guestId);
  const drafts = invited.flatMap((guest) => {
    const onceKey = firstPassKey(guest, earlier.get(guest.id) ?? []);
    return onceKey ? { ...passDraft(ctx, { event, guest }), onceKey, bulk: true } : [];
  });
  await queueMessages(ctx, event.hostId, drafts);
}

function isOpen(ctx: Context, event: Event): boolean {
  return ["upcoming", "running"].includes(phaseOf(event, ctx.clock.now()));
}
