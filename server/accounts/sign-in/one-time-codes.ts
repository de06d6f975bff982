import { randomInt } from "node:crypto";
import { and, desc, eq, gt, type SQL } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { DAY, later, MINUTE } from "#shared/basics/dates";
import { type OneTimeCode, oneTimeCodes } from "#shared/schema/credentials";

export const SENDING_LIMIT = { gap: MINUTE, codes: 5, window: DAY };

export const OTP_LIFETIME = 5 * MINUTE;
const TRIES = 5;

export function newOtp(): string {
  return String(randomInt(1_000_000)).padStart(6, "0");
}

export function isUsable(ctx: Context, code?: Pick<OneTimeCode, "tries" | "expiresAt">): boolean {
  return !!code && code.tries < TRIES && code.expiresAt > ctx.clock.now();
}

export function otpExpired(): AppError {
  return new AppError(401, "otp_expired", "انتهت صلاحية رمز التحقق. اطلب رمزًا جديدًا.");
}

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
