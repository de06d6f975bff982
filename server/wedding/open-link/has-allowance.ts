import { invitationsLeft } from "#server/messaging/outbox/messages/allowances";
import type { Context } from "#server/platform/context";
import { inviterAccess } from "#server/wedding/events/access-event";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";

/** False for a co-host's guest while that co-host has no invitation left. */
export async function hasAllowanceFor(
  ctx: Context,
  event: Event,
  { inviterId }: Pick<Guest, "inviterId">,
): Promise<boolean> {
  const { cohost } = await inviterAccess(ctx, event, inviterId);
  return !cohost || (await invitationsLeft(ctx, cohost)) > 0;
}
