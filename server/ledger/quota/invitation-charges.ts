import { randomUUID } from "node:crypto";
import { and, eq, isNotNull, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import { type Context, inTransaction } from "#server/platform/context";
import { forbidden } from "#server/platform/errors";
import { mapInPieces } from "#server/platform/pieces";
import { UNLIMITED } from "#shared/basics/domain";
import { accounts } from "#shared/schema/accounts";
import { ledger } from "#shared/schema/ledger";
import { lockBalance, type Posting, postToLedger } from "./balance.ts";

const chargeCause = (messageId: string): string => `invitation:${messageId}`;
const refundCause = (messageId: string): string => `refund:${messageId}`;

function chargeFor(messageId: string): Posting {
  return { kind: "invitation", cause: chargeCause(messageId), quotaDelta: 0, sentDelta: 1 };
}

/** `chargeCause` and `refundCause` as conditions on a message's id. */
export function hasCharge(messageId: SQLWrapper): SQL<boolean> {
  return sql`exists (select from ledger where cause = 'invitation:' || ${messageId})`;
}

export function hasRefund(messageId: SQLWrapper): SQL<boolean> {
  return sql`exists (select from ledger where cause = 'refund:' || ${messageId})`;
}

/** Call it under the balance's lock: a suspension made during this request has not stopped it. */
export async function requireNotSuspended(tx: Context, hostId: string): Promise<void> {
  if (await tx.db.$count(accounts, and(eq(accounts.id, hostId), isNotNull(accounts.suspension)))) {
    throw forbidden("account_suspended", "هذا الحساب موقوف.");
  }
}

/** Charges one message for each invitation, or throws 402 and charges none. */
export function chargeInvitations(
  ctx: Context,
  hostId: string,
  messageIds: string[],
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const before = await lockBalance(tx, hostId);
    await requireNotSuspended(tx, hostId);
    await postToLedger(tx, hostId, before, await mapInPieces(messageIds, chargeFor));
  });
}

/** Charges these with what the same transaction has just refunded, so it is never refused. */
export async function chargeInstead(
  tx: Context,
  hostId: string,
  messageIds: string[],
): Promise<void> {
  await postToLedger(tx, hostId, await lockBalance(tx, hostId), messageIds.map(chargeFor));
}

const linkCausePrefix = (cohostId: string | null): string => `link:${cohostId ?? "host"}:`;

/**
 * Charges for links that are handed out with no message, or throws 402 and charges none. They are
 * never refunded. `allowanceOf` is the row of `cohosts` that a link counts against.
 */
export async function chargeLinks(
  tx: Context,
  hostId: string,
  links: { allowanceOf: string | null }[],
): Promise<void> {
  const postings = await mapInPieces(links, ({ allowanceOf }): Posting => {
    const cause = linkCausePrefix(allowanceOf) + randomUUID();
    return { kind: "invitation", cause, quotaDelta: 0, sentDelta: 1 };
  });
  await postToLedger(tx, hostId, await lockBalance(tx, hostId), postings);
}

/** How many of the host's links were counted against this co-host's allowance. */
export function countLinksOf(ctx: Context, hostId: SQLWrapper, cohostId: string): Promise<number> {
  const isTheirs = sql`starts_with(${ledger.cause}, ${linkCausePrefix(cohostId)})`;
  return ctx.db.$count(ledger, and(eq(ledger.accountId, hostId), isTheirs));
}

/** False for an invitation that was queued free, beside another that was paid for. */
export async function wasCharged(ctx: Context, messageId: string): Promise<boolean> {
  return (await ctx.db.$count(ledger, eq(ledger.cause, chargeCause(messageId)))) > 0;
}

/**
 * Refunds each invitation that was charged and has not been refunded yet, and gives their ids. A
 * `replacement` is the credit for a decline. Both kinds have one cause, so that no invitation comes
 * back twice.
 */
export function refundInvitations(
  ctx: Context,
  hostId: string,
  messageIds: string[],
  kind: "refund" | "replacement" = "refund",
): Promise<string[]> {
  return inTransaction(ctx, async (tx) => {
    const before = await lockBalance(tx, hostId);
    const rows = await tx.db
      .select({ cause: ledger.cause })
      .from(ledger)
      .where(
        isAnyOf(ledger.cause, [...messageIds.map(chargeCause), ...messageIds.map(refundCause)]),
      );
    const causes = new Set(rows.map((row) => row.cause));
    const owed = messageIds.filter(
      (id) => causes.has(chargeCause(id)) && !causes.has(refundCause(id)),
    );

    const postings = owed.map((id, index): Posting => {
      // A new package restarts the count at 0, so an older charge comes back as quota instead.
      const counted = index < before.messagesSent;
      const quotaDelta = counted || before.messageQuota === UNLIMITED ? 0 : 1;
      return { kind, cause: refundCause(id), quotaDelta, sentDelta: counted ? -1 : 0 };
    });
    await postToLedger(tx, hostId, before, postings);
    return owed;
  });
}
