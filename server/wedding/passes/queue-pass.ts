import { cancelMessages } from "#server/messaging/outbox/messages/cancel-messages";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { ownerAccess } from "#server/wedding/events/access-event";
import type { Invite } from "#server/wedding/guests/find-invite";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";
import { draftPass } from "./draft-pass.ts";
import { findOwedPasses, type PassTrigger } from "./find-owed-passes.ts";

/** Makes the queue hold just the passes that these guests are owed, and gives how many it added. */
export async function queueOwedPasses(
  ctx: Context,
  event: Event,
  guests: Guest[],
  trigger: PassTrigger,
  numberId?: string,
): Promise<number> {
  if (!event.qrEntry) return 0;
  const { owed, outdated } = await findOwedPasses(ctx, event, guests, trigger);
  await cancelMessages(ctx, outdated, "withdrawn");
  const drafts = owed.map(({ guest, ...terms }) => ({
    ...draftPass(ctx, { event, guest }),
    ...terms,
    numberId,
  }));
  return (await queueMessages(ctx, ownerAccess(event).senderId, drafts)).length;
}

/** Answers a guest who asked `numberId` for their pass, and says whether one was queued. */
export async function queueRequestedPass(
  ctx: Context,
  { event, guest }: Invite,
  numberId?: string,
): Promise<boolean> {
  return (await queueOwedPasses(ctx, event, [guest], "guest_asked", numberId)) > 0;
}
