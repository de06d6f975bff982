import { and, desc, eq, gt, type SQL } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { HOUR, later, MINUTE, SECOND } from "#shared/basics/dates";
import { countOf, MINUTES } from "#shared/basics/plural";
import { bans, signInFailures } from "#shared/schema/credentials";

const ADDRESS_LIMIT = { failures: 5, window: 15 * MINUTE };
export const ACCOUNT_LIMIT = { failures: 10, window: HOUR };
export const BAN_LENGTH = 30 * MINUTE;

/** One guess at a secret. */
export interface Attempt {
  factor: "code" | "password" | "otp" | "totp";
  address: string;
  /** Unknown while the access code itself is the guess. */
  accountId?: string;
  /** A signed-in person is confirming who they are: only the account's limit applies. */
  signedIn?: boolean;
}

/** How many more wrong guesses each limit allows. */
export interface TriesLeft {
  address: number;
  account: number;
}

/** Throws 429 when the address is banned or the account has had too many wrong guesses. */
export async function requireTriesLeft(ctx: Context, attempt: Attempt): Promise<TriesLeft> {
  return {
    address: attempt.signedIn ? Infinity : await addressTriesLeft(ctx, attempt.address),
    account: attempt.accountId ? await accountTriesLeft(ctx, attempt.accountId) : Infinity,
  };
}

async function addressTriesLeft(ctx: Context, address: string): Promise<number> {
  const [ban] = await ctx.db
    .select()
    .from(bans)
    .where(and(eq(bans.address, address), gt(bans.expiresAt, ctx.clock.now())));
  if (ban) {
    throw tryLaterError(
      ctx,
      ban.expiresAt,
      "banned",
      "أوقفنا الدخول من هذه الشبكة لكثرة المحاولات.",
    );
  }
  const failures = await recentFailures(
    ctx,
    eq(signInFailures.address, address),
    ADDRESS_LIMIT.window,
  );
  return ADDRESS_LIMIT.failures - failures.length;
}

async function accountTriesLeft(ctx: Context, accountId: string): Promise<number> {
  const failures = await recentFailures(
    ctx,
    eq(signInFailures.accountId, accountId),
    ACCOUNT_LIMIT.window,
  );
  const oldestThatCounts = failures[ACCOUNT_LIMIT.failures - 1];
  if (oldestThatCounts) {
    const opensAt = later(oldestThatCounts.createdAt, ACCOUNT_LIMIT.window);
    throw tryLaterError(ctx, opensAt, "account_locked", "محاولات خاطئة كثيرة على هذا الحساب.");
  }
  return ACCOUNT_LIMIT.failures - failures.length;
}

function recentFailures(ctx: Context, whose: SQL, window: number): Promise<{ createdAt: Date }[]> {
  return ctx.db
    .select({ createdAt: signInFailures.createdAt })
    .from(signInFailures)
    .where(and(whose, gt(signInFailures.createdAt, later(ctx.clock.now(), -window))))
    .orderBy(desc(signInFailures.createdAt));
}

export function secondsUntil(ctx: Context, at: Date): number {
  return Math.max(0, Math.ceil((at.getTime() - ctx.clock.now().getTime()) / SECOND));
}

export function tryLaterError(ctx: Context, at: Date, code: string, reason: string): AppError {
  const retryAfter = secondsUntil(ctx, at);
  const wait = countOf(Math.ceil(retryAfter / 60), MINUTES);
  return new AppError(429, code, `${reason} مدة الانتظار ${wait}.`, { retryAfter });
}

/** Unlocks an account. The addresses that guessed keep their count. */
export async function forgetAccountFailures(ctx: Context, accountId: string): Promise<void> {
  await ctx.db
    .update(signInFailures)
    .set({ accountId: null })
    .where(eq(signInFailures.accountId, accountId));
}
