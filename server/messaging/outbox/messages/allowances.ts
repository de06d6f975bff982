import { and, eq, isNotNull, notInArray } from "drizzle-orm";
import { lockBalance, remaining } from "#server/ledger/quota/balance";
import { countLinksOf } from "#server/ledger/quota/invitation-charges";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { AppError, found } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { UNLIMITED } from "#shared/basics/domain";
import { countOf, INVITATIONS } from "#shared/basics/plural";
import { type Cohost, cohosts } from "#shared/schema/cohosts";
import { events } from "#shared/schema/events";
import { outbox } from "#shared/schema/outbox";

/**
 * Counted from the messages and the charges for links, so a refund returns its invitation and a
 * deleted guest does not.
 */
export async function invitationsUsed(
  ctx: Context,
  { id, eventId }: Pick<Cohost, "id" | "eventId">,
): Promise<number> {
  const standing = and(
    eq(outbox.allowanceOf, id),
    notInArray(outbox.status, ["failed", "cancelled"]),
  );
  const host = ctx.db.select({ id: events.hostId }).from(events).where(eq(events.id, eventId));
  return (await ctx.db.$count(outbox, standing)) + (await countLinksOf(ctx, host, id));
}

export async function invitationsLeft(ctx: Context, cohost: Cohost): Promise<number> {
  return cohost.allowance - (await invitationsUsed(ctx, cohost));
}

/**
 * Throws 402 unless the co-host's allowance and the host's quota both cover this many. The host's
 * balance is the lock under which allowances take turns.
 */
export async function requireAllowance(
  tx: Context,
  hostId: string,
  cohost: Cohost,
  invitations: number,
): Promise<void> {
  const quotaLeft = remaining(await lockBalance(tx, hostId));
  const left = await invitationsLeft(tx, cohost);
  const short = invitations - left;
  if (short > 0) {
    const message = `حصة «${cohost.name}» من الدعوات لا تكفي، والنقص ${countOf(short, INVITATIONS)}. زيادتها بيد صاحب المناسبة.`;
    throw new AppError(402, "allowance_too_low", message, { remaining: left, short });
  }
  // The ledger's own refusal would tell a co-host the host's balance.
  if (quotaLeft !== UNLIMITED && quotaLeft < invitations) {
    const message = "رصيد صاحب المناسبة لا يكفي لهذه الدعوات. تُرسل بعد أن يزيد رصيده.";
    throw new AppError(402, "quota_too_low", message);
  }
}

/**
 * Counts new invitations against their co-host's allowance, or throws 402. Call it just before the
 * host is charged for them.
 */
export async function useAllowance(
  tx: Context,
  { hostId, inviterId, eventId }: Record<"hostId" | "inviterId" | "eventId", string>,
  messageIds: string[],
): Promise<void> {
  await lockBalance(tx, hostId);
  const theirs = and(eq(cohosts.eventId, eventId), eq(cohosts.accountId, inviterId));
  const cohost = found(await tx.db.select().from(cohosts).where(theirs));
  await requireAllowance(tx, hostId, cohost, messageIds.length);
  await tx.db.update(outbox).set({ allowanceOf: cohost.id }).where(isAnyOf(outbox.id, messageIds));
  announce(tx, inviterId, "events");
}

/** These invitations no longer count against their co-host's allowance. */
export async function returnToAllowance(tx: Context, messageIds: string[]): Promise<void> {
  const rows = await tx.db
    .update(outbox)
    .set({ allowanceOf: null })
    .where(and(isAnyOf(outbox.id, messageIds), isNotNull(outbox.allowanceOf)))
    .returning({ inviterId: outbox.hostId });
  for (const { inviterId } of rows) announce(tx, inviterId, "events");
}
