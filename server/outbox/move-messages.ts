import { and, inArray, type SQL, sql } from "drizzle-orm";
import type { MessageStatus } from "../../shared/domain.ts";
import { guests } from "../../shared/schema/guests.ts";
import { type Message, outbox } from "../../shared/schema/outbox.ts";
import { isAnyOf } from "../platform/bulk.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { announce } from "../platform/live.ts";
import { emit } from "../platform/signals.ts";
import { refundInvitations } from "../quota/invitation-charges.ts";
import { messagesMoved } from "./signals.ts";

/** Where each status can be reached from. Anything else is late or repeated, and is ignored. */
const COMES_FROM: Record<MessageStatus, MessageStatus[]> = {
  // Only when the channel is certain that the message did not leave.
  queued: ["sending"],
  sending: ["queued"],
  unknown: ["sending"],
  // From `queued` when the host sent it by hand.
  sent: ["queued", "sending", "unknown"],
  delivered: ["sending", "unknown", "sent"],
  read: ["sending", "unknown", "sent", "delivered"],
  failed: ["queued", "sending", "unknown", "sent"],
  cancelled: ["queued"],
};

type Change = Pick<Message, "status"> &
  Partial<Pick<Message, "reason" | "numberId" | "leftAt" | "notBefore">>;

/**
 * The one way a message changes status. It keeps each guest's `delivery` in step, returns the
 * charge of an invitation that will never arrive, and gives the messages that did move.
 */
export function moveMessages(ctx: Context, which: SQL, change: Change): Promise<Message[]> {
  const { status } = change;
  const waiting = status === "queued" || status === "sending";
  return inTransaction(ctx, async (tx) => {
    const messages = await tx.db
      .update(outbox)
      .set({ ...change, ...(!waiting && { sealed: null }) })
      .where(and(sql`(${which})`, inArray(outbox.status, COMES_FROM[status])))
      .returning();
    if (messages.length === 0) return messages;

    for (const [hostId, own] of Map.groupBy(messages, (message) => message.hostId)) {
      announce(tx, hostId, "messages");
      const invitations = own.filter((message) => message.kind === "invitation");
      if (!hostId || invitations.length === 0) continue;
      const ids = invitations.map((message) => message.id);
      const guestIds = invitations.flatMap((message) => message.guestId ?? []);
      if (status === "failed" || status === "cancelled") await refundInvitations(tx, hostId, ids);
      await tx.db
        .update(guests)
        .set({ delivery: status })
        .where(and(isAnyOf(guests.id, guestIds), isAnyOf(guests.invitationId, ids)));
      announce(tx, hostId, "guests");
    }
    await emit(tx, messagesMoved, { messages });
    return messages;
  });
}
