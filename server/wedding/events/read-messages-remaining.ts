import { getAccount } from "#server/accounts/get-account";
import { remaining } from "#server/ledger/quota/balance";
import { invitationsLeft } from "#server/messaging/outbox/messages/allowances";
import type { Context } from "#server/platform/context";
import type { EventAccess } from "./access-event.ts";

/**
 * The quota that the actor may still spend on this event. Read it before counting the uninvited:
 * the other way round, a send that commits in between would look like a shortfall.
 */
export async function readMessagesRemaining(
  ctx: Context,
  { payerId, cohost }: EventAccess,
): Promise<number> {
  return cohost ? invitationsLeft(ctx, cohost) : remaining(await getAccount(ctx, payerId));
}
