import { and, eq, inArray, isNull, not, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { getAccount } from "#server/accounts/get-account";
import type { Context } from "#server/platform/context";
import { readSetting, type Setting } from "#server/platform/settings";
import { type Account, accounts } from "#shared/schema/accounts";
import { events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import type { LinkPayment } from "#shared/wedding/link-payment";

/** Whether links must be paid for in every account, and not only in those that signed themselves up. */
export const everyonePaysForLinks: Setting<boolean> = {
  key: "guests.everyone-pays-for-links",
  schema: z.boolean(),
  initial: false,
};

/** `linkWorks` as a condition on `guests`. */
export const LINK_WORKS: SQL<boolean> = sql`(${guests.linkPayment} <> 'due'
  or coalesce(${guests.delivery} not in ('failed', 'cancelled'), false))`;

/** Whether the account goes back to a sign-up, and not to the admin, a hall or the shop. */
export function isSelfMade({ signedUpAt, fromSignUp }: Account): boolean {
  return signedUpAt !== null || fromSignUp;
}

/** The opposite of `isSelfMade`, as a condition on `accounts`. */
export const IS_ENROLLED = and(isNull(accounts.signedUpAt), not(accounts.fromSignUp));

/** Stored with each new guest, so that no later change of the rule can close a link that is out. */
export async function paymentOfNewLink(ctx: Context, hostId: string): Promise<LinkPayment> {
  const host = await getAccount(ctx, hostId);
  return isSelfMade(host) || (await readSetting(ctx, everyonePaysForLinks)) ? "due" : "exempt";
}

/** A condition on `guests`: those whose host did not sign up by themselves. */
function ofEnrolledHosts(ctx: Context): SQL {
  const theirEvents = ctx.db
    .select({ id: events.id })
    .from(events)
    .innerJoin(accounts, eq(accounts.id, events.hostId))
    .where(IS_ENROLLED);
  return inArray(guests.eventId, theirEvents);
}

/** Opens those hosts' links. One that has its own charge keeps it, and so its free invitation. */
export async function exemptEnrolledHosts(tx: Context): Promise<void> {
  await tx.db
    .update(guests)
    .set({ linkPayment: "exempt" })
    .where(and(inArray(guests.linkPayment, ["due", "covered"]), ofEnrolledHosts(tx)));
}
