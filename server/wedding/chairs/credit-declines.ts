import { and, eq, gt, isNull, not, or } from "drizzle-orm";
import { hasRefund, refundInvitations } from "#server/ledger/quota/invitation-charges";
import { returnToAllowance } from "#server/messaging/outbox/messages/allowances";
import { type Context, inTransaction } from "#server/platform/context";
import { enqueue, forEachDespiteFailures, type Job } from "#server/platform/jobs";
import { readSetting } from "#server/platform/settings";
import { lockEvent } from "#server/wedding/events/lock-event";
import { events } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { findReplacements, HAS_LEFT } from "./find-replacements.ts";
import { replacementShare } from "./replacement-share.ts";

/** Credits take turns on the event's row, so that two declines cannot share the last one. */
export async function creditDeclines(ctx: Context, eventId: string): Promise<void> {
  if ((await findReplacements(ctx, eventId)).dueIds.length === 0) return;
  await inTransaction(ctx, async (tx) => {
    const event = await lockEvent(tx, eventId);
    if (!event) return;
    const { dueIds } = await findReplacements(tx, eventId);
    await returnToAllowance(tx, dueIds);
    await refundInvitations(tx, event.hostId, dueIds, "replacement");
  });
}

export const creditDeclineJob: Job<{ eventId: string }> = {
  name: "chairs.credit-decline",
  run: (ctx, { eventId }) => creditDeclines(ctx, eventId),
};

/** A job does the work, since an answer holds its guest's row and the account is locked before guests. */
export async function onGuestAnswered(tx: Context, { guest }: { guest: Guest }): Promise<void> {
  if (guest.rsvp !== "declined" || !guest.delivery) return;
  if ((await readSetting(tx, replacementShare)) === 0) return;
  await enqueue(tx, creditDeclineJob, { eventId: guest.eventId });
}

/** The limit grows as invitations leave, so an early decline may be credited later. */
export const creditLateJob: Job = {
  name: "chairs.credit-late",
  schedule: "*/5 * * * *",
  async run(ctx) {
    if ((await readSetting(ctx, replacementShare)) === 0) return;
    const owing = await ctx.db
      .selectDistinct({ id: events.id })
      .from(events)
      .innerJoin(guests, eq(guests.eventId, events.id))
      .innerJoin(outbox, eq(outbox.guestId, guests.id))
      .where(
        and(
          isNull(events.cancelledAt),
          or(isNull(events.endsAt), gt(events.endsAt, ctx.clock.now())),
          eq(guests.rsvp, "declined"),
          HAS_LEFT,
          not(hasRefund(outbox.id)),
        ),
      );
    await forEachDespiteFailures(owing, ({ id }) => creditDeclines(ctx, id));
  },
};
