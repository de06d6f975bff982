import { randomUUID } from "node:crypto";
import { and, eq, like } from "drizzle-orm";
import {
  findStalledAnswers,
  returnToPlan,
  sendAsAnswer,
} from "#server/messaging/outbox/messages/asked-invitations";
import { cancelMessages } from "#server/messaging/outbox/messages/cancel-messages";
import { markGuestsQueued } from "#server/messaging/outbox/messages/move-messages";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { rewriteMessages } from "#server/messaging/outbox/messages/rewrite-messages";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import type { EventAccess } from "#server/wedding/events/access-event";
import { readGuestEvents } from "#server/wedding/events/event-for-guest";
import { guestsOnPhone } from "#server/wedding/guests/shared-phones";
import { type Campaign, campaigns } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import { type Message, outbox } from "#shared/schema/outbox";
import { missingDetails, phaseOf } from "#shared/wedding/event-rules";
import { drafterFor } from "../compose/draft-messages.ts";
import { isRepeat, repeatKey } from "../queue/repeats.ts";
import { paidPhones } from "./paid-phones.ts";

const ROUND_PREFIX = "asked:";

/**
 * A guest's invitation, unless it failed or was cancelled. No sender can change its status until
 * the transaction ends. The caller holds the event's row.
 */
export async function lockInvitation(tx: Context, guest: Guest): Promise<Message | undefined> {
  if (!guest.invitationId) return undefined;
  const [message] = await tx.db
    .select()
    .from(outbox)
    .where(eq(outbox.id, guest.invitationId))
    .for("no key update");
  return message?.status === "failed" || message?.status === "cancelled" ? undefined : message;
}

/** Answers have a campaign of their own, so that no pause or schedule of another holds them. */
async function campaignOfAnswers(tx: Context, eventId: string): Promise<Campaign> {
  const [active] = await tx.db
    .select()
    .from(campaigns)
    .where(
      and(
        eq(campaigns.eventId, eventId),
        eq(campaigns.status, "active"),
        like(campaigns.round, `${ROUND_PREFIX}%`),
      ),
    );
  if (active) return active;
  const [round, createdAt] = [ROUND_PREFIX + randomUUID(), tx.clock.now()];
  return only(
    await tx.db
      .insert(campaigns)
      .values({ eventId, kind: "invitation", status: "active", round, createdAt })
      .returning(),
  );
}

/**
 * The others on the phone whom the answer speaks to. A section that is not ready would hold it back,
 * and a message that still waits takes in nobody who has had another.
 */
async function matesToInvite(
  tx: Context,
  event: Event,
  guest: Guest,
  existing?: Message,
): Promise<Guest[]> {
  const mates = (await guestsOnPhone(tx, guest)).filter(
    ({ id, reserve }) => id !== guest.id && !reserve,
  );
  if (mates.length === 0) return [];
  const ready = (await readGuestEvents(tx, event)).filter(
    (each) => missingDetails(each).length === 0 && phaseOf(each, tx.clock.now()) !== "finished",
  );
  const waiting = existing?.status === "queued" ? existing : undefined;
  return mates.filter(({ sectionId, invitationId, delivery }) => {
    const isInvited = delivery !== null && delivery !== "failed" && delivery !== "cancelled";
    if (waiting && isInvited) return invitationId === waiting.id;
    return ready.some((each) => each.sectionId === sectionId);
  });
}

/**
 * Answers a guest who wrote to `number` with their invitation. `existing` comes from
 * `lockInvitation`: one that still waits is taken over, and one that has left is repeated free.
 */
export async function answerWithInvitation(
  tx: Context,
  { event, payerId }: EventAccess,
  { guest, existing, number }: { guest: Guest; existing?: Message; number: WhatsAppNumber },
): Promise<void> {
  const campaign = await campaignOfAnswers(tx, event.id);
  const mates = await matesToInvite(tx, event, guest, existing);
  const others = mates.length > 0 ? mates : undefined;
  const draft = (await drafterFor(tx, event))(campaign, { ...guest, others }, false);
  if (existing?.status === "queued") {
    await rewriteMessages(tx, [{ ...draft, id: existing.id }]);
    await markGuestsQueued(tx, [existing.id]);
    return sendAsAnswer(tx, existing.id, number, campaign.id);
  }
  const onceKey = existing && repeatKey(existing.id);
  const alreadyPaid = !!existing || (await paidPhones(tx, event.id)).has(guest.phone);
  const [id] = await queueMessages(tx, payerId, [{ ...draft, onceKey, alreadyPaid }]);
  if (id) await sendAsAnswer(tx, id, number, campaign.id);
}

/** A first invitation that its number cannot send goes back to the plan. A repeat is dropped. */
export async function giveUpStalledAnswers(ctx: Context): Promise<void> {
  const stalled = await findStalledAnswers(ctx);
  if (stalled.length === 0) return;
  const repeatIds = stalled.filter(isRepeat).map(({ id }) => id);
  const firstIds = stalled.filter((message) => !isRepeat(message)).map(({ id }) => id);
  await cancelMessages(ctx, repeatIds, "withdrawn");
  await returnToPlan(ctx, firstIds);
}
