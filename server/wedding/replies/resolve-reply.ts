import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { readGuestEvent } from "#server/wedding/events/event-for-guest";
import { recordAnswer } from "#server/wedding/guests/answers/record-answer";
import { updateGuest } from "#server/wedding/guests/edit/update-guest";
import type { Answer } from "#shared/replies/read-answer";
import { numbers } from "#shared/schema/numbers";
import { chats } from "#shared/schema/replies";
import { findInvitations, ownerHasTakenOver } from "./find-invitations.ts";
import { clearInbox, lockReply } from "./inbox.ts";
import { confirmation } from "./plan-response.ts";
import { queueAnswer } from "./queue-answer.ts";
import { composeAnswer, hostNotes } from "./wording.ts";

/**
 * Records the host's decision on a waiting reply, raising the guest's seats if it needs more. The
 * guest is told of a change, unless the host has taken the chat over.
 */
export function resolveReply(
  ctx: Context,
  actorId: string,
  replyId: string,
  answer: Answer,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { reply, ...before } = await lockReply(tx, actorId, replyId);
    const event = await readGuestEvent(tx, before.event, before.guest.sectionId);
    const { attending, seats = 0 } = answer;
    const allowed =
      attending && seats > before.guest.seats
        ? await updateGuest(tx, actorId, reply.guestId, { seats })
        : before.guest;
    const { guest, changed } = await recordAnswer(
      tx,
      { event, guest: allowed },
      { ...answer, source: "host" },
    );
    await clearInbox(tx, { event, guest });
    if (!(changed || allowed !== before.guest) || !reply.chatId) return;

    const [source] = await tx.db
      .select({ chat: chats, number: numbers })
      .from(chats)
      .innerJoin(numbers, eq(numbers.id, chats.numberId))
      .where(eq(chats.id, reply.chatId));
    if (source?.chat.phone !== guest.phone) return;
    const invitations = await findInvitations(tx, source.number, guest.phone);
    if (ownerHasTakenOver(source.chat, invitations)) return;
    const confirmed = confirmation(guest, guest.acceptedSeats);
    const isNewlyComing = attending && before.guest.rsvp !== "accepted";
    const notes = isNewlyComing ? hostNotes(event, guest.language) : [];
    const text = composeAnswer({ event, guest }, invitations.length, [confirmed, ...notes]);
    await queueAnswer(tx, source.chat, { event, guest }, text);
  });
}

export function dismissReply(ctx: Context, actorId: string, replyId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => clearInbox(tx, await lockReply(tx, actorId, replyId)));
}
