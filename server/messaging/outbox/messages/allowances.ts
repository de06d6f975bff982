import { and, eq, isNotNull, notInArray } from "drizzle-orm";
import { lockBalance, remaining } from "#server/ledger/quota/balance";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { AppError, found } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { UNLIMITED } from "#shared/basics/domain";
import { countOf, INVITATIONS } from "#shared/basics/plural";
import { type Cohost, cohosts } from "#shared/schema/cohosts";
import { outbox } from "#shared/schema/outbox";

/** Counted from the messages, so a refund returns its invitation and a deleted guest does not. */
export function invitationsUsed(ctx: Context, cohost: Pick<Cohost, "id">): Promise<number> {
  return ctx.db.$count(
    outbox,
    and(eq(outbox.allowanceOf, cohost.id), notInArray(outbox.status, ["failed", "cancelled"])),
  );
}

export async function invitationsLeft(ctx: Context, cohost: Cohost): Promise<number> {
  return cohost.allowance - (await invitationsUsed(ctx, cohost));
}

/**
 * Counts new invitations against their co-host's allowance, or throws 402. Call it just before the
 * host is charged for them: the host's balance is the lock under which allowances take turns.
 */
export async function useAllowance(
  tx: Context,
  { hostId, inviterId, eventId }: Record<"hostId" | "inviterId" | "eventId", string>,
  messageIds: string[],
): Promise<void> {
  const quotaLeft = remaining(await lockBalance(tx, hostId));
  const theirs = and(eq(cohosts.eventId, eventId), eq(cohosts.accountId, inviterId));
  const cohost = found(await tx.db.select().from(cohosts).where(theirs));
  const left = await invitationsLeft(tx, cohost);
  const short = messageIds.length - left;
  if (short > 0) {
    const message = `حصة «${cohost.name}» من الدعوات لا تكفي، والنقص ${countOf(short, INVITATIONS)}. زيادتها بيد صاحب المناسبة.`;
    throw new AppError(402, "allowance_too_low", message, { remaining: left, short });
  }
  // The ledger's own refusal would tell a co-host the host's balance.
  if (quotaLeft !== UNLIMITED && quotaLeft < messageIds.length) {
    const message = "رصيد صاحب المناسبة لا يكفي لهذه الدعوات. تُرسل بعد أن يزيد رصيده.";
    throw new AppError(402, "quota_too_low", message);
  }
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
