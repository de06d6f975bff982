import { and, eq, isNotNull, lt, or, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { HOUR, later } from "#shared/basics/dates";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import { type Message, outbox } from "#shared/schema/outbox";
import { PRIORITIES } from "../pacing/priorities.ts";
import { WAITING } from "../pacing/queue-conditions.ts";
import { wakePlanner } from "../ways/channel-settings.ts";
import { wayOf } from "../ways/way-of.ts";
import { copyWayToGuests } from "./move-messages.ts";
import { wakeSenders } from "./queue-messages.ts";

// An invitation that its guest asked for has an answer's priority, which takes it past the gaps,
// caps, warm-up and quiet hours. That is safe only in the chat that the guest began.

const STALLED_AFTER_MS = HOUR;

/**
 * Makes a queued invitation the answer of the number that its guest wrote to. It stays the same
 * row with the same charge, and a number that had reserved it can no longer claim it.
 */
export async function sendAsAnswer(
  tx: Context,
  id: string,
  number: WhatsAppNumber,
  campaignId: string,
): Promise<void> {
  const [message] = await tx.db
    .update(outbox)
    .set({
      // A co-host's guest who wrote to the host's own number is answered by it.
      hostId: number.hostId ?? undefined,
      askedOn: number.id,
      numberId: number.id,
      via: wayOf(number),
      priority: PRIORITIES.answer,
      notBefore: tx.clock.now(),
      campaignId,
      byHand: false,
      movable: false,
      reason: null,
      setbacks: 0,
    })
    .where(and(eq(outbox.id, id), eq(outbox.status, "queued")))
    .returning({ hostId: outbox.hostId });
  if (!message) return;
  await copyWayToGuests(tx, eq(outbox.id, id));
  wakeSenders(tx, message.hostId);
  announce(tx, message.hostId, "guests");
  announce(tx, message.hostId, "messages");
}

/** Those whose number is gone, or has not sent them for an hour. */
export function findStalledAnswers(ctx: Context): Promise<Pick<Message, "id" | "onceKey">[]> {
  const numberIsGone = sql`not exists (select from numbers
    where numbers.id = outbox.asked_on and numbers.status in ('connected', 'connecting'))`;
  const isLate = lt(outbox.notBefore, later(ctx.clock.now(), -STALLED_AFTER_MS));
  return ctx.db
    .select({ id: outbox.id, onceKey: outbox.onceKey })
    .from(outbox)
    .where(
      and(
        WAITING,
        eq(outbox.priority, PRIORITIES.answer),
        isNotNull(outbox.askedOn),
        or(numberIsGone, isLate),
      ),
    );
}

const INVITER = sql`coalesce(
  (select inviter_id from guests where guests.id = outbox.guest_id), outbox.host_id)`;

/** Makes them ordinary invitations again, which keep every limit and may be planned another way. */
export async function returnToPlan(ctx: Context, ids: string[]): Promise<void> {
  const returned = await ctx.db
    .update(outbox)
    .set({
      hostId: INVITER,
      askedOn: null,
      numberId: null,
      priority: PRIORITIES.invitation,
      movable: true,
    })
    .where(and(isAnyOf(outbox.id, ids), eq(outbox.status, "queued")))
    .returning({ hostId: outbox.hostId });
  for (const hostId of new Set(returned.map((row) => row.hostId))) wakeSenders(ctx, hostId);
  if (returned.length > 0) wakePlanner(ctx);
}
