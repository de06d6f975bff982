import { cancelForGuests } from "#server/messaging/outbox/messages/cancel-messages";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { ownerAccess } from "#server/wedding/events/access-event";
import type { Invite } from "#server/wedding/guests/find-invite";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";
import { draftPass } from "./draft-pass.ts";
import { findOwedPasses, type PassTrigger } from "./find-owed-passes.ts";
import { hasPass } from "./has-pass.ts";

/** Queues a pass for each of these guests who is owed one, and gives how many. */
export async function queueOwedPasses(
  ctx: Context,
  event: Event,
  guests: Guest[],
  trigger: PassTrigger,
  numberId?: string,
): Promise<number> {
  const owed = await findOwedPasses(ctx, event, guests, trigger);
  // Switching QR entry on can reach the whole list, so those passes are paced like reminders.
  const bulk = trigger === "qr_entry_enabled";
  const drafts = owed.map(({ guest, onceKey }) => ({
    ...draftPass(ctx, { event, guest }),
    onceKey,
    numberId,
    bulk,
  }));
  return (await queueMessages(ctx, ownerAccess(event).senderId, drafts)).length;
}

/** Answers a guest who asked `numberId` for their pass, and says whether one was queued. */
export async function queueRequestedPass(
  ctx: Context,
  { event, guest }: Invite,
  numberId?: string,
): Promise<boolean> {
  if (!hasPass({ event, guest })) return false;
  // A pass that is still queued is replaced, or the guest would get both.
  await cancelForGuests(ctx, [guest.id], "withdrawn", "pass");
  return (await queueOwedPasses(ctx, event, [guest], "guest_asked", numberId)) > 0;
}
