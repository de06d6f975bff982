import { and, desc, eq, gt, type SQL } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { DAY, later, MINUTE } from "#shared/basics/dates";
import { type OneTimeCode, oneTimeCodes } from "#shared/schema/credentials";

export const SENDING_LIMIT = { gap: MINUTE, codes: 5, window: DAY };

type Purpose = OneTimeCode["purpose"];

/** The codes of the last day, newest first. */
export function recentCodes(
  ctx: Context,
  accountId: string,
  purpose: Purpose,
): Promise<OneTimeCode[]> {
  return ctx.db
    .select()
    .from(oneTimeCodes)
    .where(
      and(
        eq(oneTimeCodes.accountId, accountId),
        eq(oneTimeCodes.purpose, purpose),
        gt(oneTimeCodes.createdAt, later(ctx.clock.now(), -SENDING_LIMIT.window)),
      ),
    )
    .orderBy(desc(oneTimeCodes.id));
}

/** The earliest time for another code. `recent` comes from `recentCodes`. */
export function nextCodeAt(recent: OneTimeCode[]): Date {
  const { gap, codes, window } = SENDING_LIMIT;
  const after = (code: OneTimeCode | undefined, wait: number): number =>
    code ? code.createdAt.getTime() + wait : 0;
  return new Date(Math.max(after(recent[0], gap), after(recent[codes - 1], window)));
}

export function unexpired(ctx: Context): SQL {
  return gt(oneTimeCodes.expiresAt, ctx.clock.now());
}

/** The rows stay, so that they still count against the sending limit. */
export async function expireCodes(ctx: Context, accountId: string): Promise<void> {
  await ctx.db
    .update(oneTimeCodes)
    .set({ expiresAt: oneTimeCodes.createdAt })
    .where(eq(oneTimeCodes.accountId, accountId));
}
