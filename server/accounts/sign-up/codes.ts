import { and, desc, eq, gt, lte, type SQL } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { HOURLY, type Job } from "#server/platform/jobs";
import { DAY, later } from "#shared/basics/dates";
import { type SignUpCode, signUpCodes } from "#shared/schema/sign-ups";
import { normalizeCode } from "../access-code.ts";

export function hashPhone(ctx: Context, phone: string): string {
  return ctx.secrets.hash("sign-up-phone", phone);
}

export function hashSignUpCode(ctx: Context, phone: string, typed: string): string {
  return ctx.secrets.hash("sign-up-code", `${phone} ${normalizeCode(typed)}`);
}

export function sentWithin(ctx: Context, window: number): SQL {
  return gt(signUpCodes.createdAt, later(ctx.clock.now(), -window));
}

/** The only one of a phone's codes that may still work. */
export async function latestCode(tx: Context, phone: string): Promise<SignUpCode | undefined> {
  const [code] = await tx.db
    .select()
    .from(signUpCodes)
    .where(and(eq(signUpCodes.phoneHash, hashPhone(tx, phone)), sentWithin(tx, DAY)))
    .orderBy(desc(signUpCodes.createdAt))
    .limit(1);
  return code;
}

export async function countRecentCodes(
  ctx: Context,
): Promise<{ codesSent: number; codesThatLedToAccounts: number }> {
  const recent = sentWithin(ctx, DAY);
  return {
    codesSent: await ctx.db.$count(signUpCodes, recent),
    codesThatLedToAccounts: await ctx.db.$count(
      signUpCodes,
      and(recent, eq(signUpCodes.ledToAccount, true)),
    ),
  };
}

/** Deletes the codes that no limit looks at any more. */
export const sweepSignUpCodes: Job = {
  name: "sign-ups.sweep",
  schedule: HOURLY,
  run: ({ db, clock }) =>
    db.delete(signUpCodes).where(lte(signUpCodes.createdAt, later(clock.now(), -DAY))),
};
