import { eq } from "drizzle-orm";
import { wasCharged } from "#server/ledger/quota/invitation-charges";
import { cancelMessages } from "#server/messaging/outbox/messages/cancel-messages";
import { detachFromGuest } from "#server/messaging/outbox/messages/edit-messages";
import type { Context } from "#server/platform/context";
import type { Guest } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { NO_ANSWER } from "./guest-changes.ts";
import { newInviteToken, newPass } from "./guest-keys.ts";

/**
 * Call it before changing a guest's phone. It gives the other columns to change with it.
 *
 * A queued invitation that was paid for may stay, and will go to the new phone. Every other message is
 * detached from the guest, who can then be invited again. If one may have reached the old phone,
 * a stranger may have the link and the pass and may have answered, so all three are reset.
 */
export async function detachOldPhone(
  tx: Context,
  guest: Guest,
  { wasSeen, mayKeepInvitation }: Record<"wasSeen" | "mayKeepInvitation", boolean>,
): Promise<Partial<Guest>> {
  const messages = await tx.db
    .select({ id: outbox.id, kind: outbox.kind, status: outbox.status })
    .from(outbox)
    .where(eq(outbox.guestId, guest.id))
    .for("update");
  const queued = messages.find(({ kind, status }) => kind === "invitation" && status === "queued");
  const reached =
    wasSeen || messages.some(({ status }) => !["queued", "failed", "cancelled"].includes(status));
  const keepsPaidLink = guest.linkPayment === "paid" && !reached;
  const isPaid = queued && (keepsPaidLink || (await wasCharged(tx, queued.id)));
  const waiting = mayKeepInvitation && isPaid ? queued : undefined;
  const otherIds = messages.filter((message) => message !== waiting).map(({ id }) => id);
  await cancelMessages(tx, otherIds, "phone_changed");
  await detachFromGuest(tx, otherIds);

  return {
    ...(!waiting && { invitationId: null, delivery: null, via: null }),
    ...(reached && { token: newInviteToken(), pass: newPass() }),
    // Whoever was admitted is the real guest, and so was their answer.
    ...(reached &&
      guest.arrivedSeats === 0 && { ...NO_ANSWER, congratulation: "", congratulatedAt: null }),
  };
}
