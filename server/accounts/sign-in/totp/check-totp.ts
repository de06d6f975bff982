import { and, eq, isNotNull } from "drizzle-orm";
import { verify } from "otplib";
import type { Context } from "#server/platform/context";
import { SECOND } from "#shared/basics/dates";
import { authenticators } from "#shared/schema/credentials";
import { normalizeCode } from "../../access-code.ts";
import { checkAttempt } from "../attempts/check-attempt.ts";
import type { Attempt } from "../attempts/limits.ts";

type Authenticator = typeof authenticators.$inferSelect;

/** One step either way, for a phone whose clock is a little off. */
const TOLERANCE_SECONDS = 30;

export async function enabledAuthenticator(
  ctx: Context,
  accountId: string,
): Promise<Authenticator | undefined> {
  const [row] = await ctx.db
    .select()
    .from(authenticators)
    .where(and(eq(authenticators.accountId, accountId), isNotNull(authenticators.enabledAt)));
  return row;
}

export function hashRecoveryCode(ctx: Context, typed: string): string {
  return ctx.secrets.hash("totp-recovery", normalizeCode(typed));
}

/** The code's time step, or undefined when the code is wrong or that step has been used. */
export async function unusedTimeStep(
  ctx: Context,
  { accountId, sealedSecret, lastStep }: Authenticator,
  typed: string,
): Promise<number | undefined> {
  const token = normalizeCode(typed);
  if (!/^\d{6}$/.test(token)) return undefined;
  const result = await verify({
    secret: ctx.secrets.open(`totp:${accountId}`, sealedSecret),
    token,
    epoch: Math.floor(ctx.clock.now().getTime() / SECOND),
    epochTolerance: TOLERANCE_SECONDS,
  });
  return "timeStep" in result && result.timeStep > lastStep ? result.timeStep : undefined;
}

/** Takes the app's code or a recovery code, and uses it up. */
export function checkTotp(
  ctx: Context,
  accountId: string,
  typed: string,
  from: Pick<Attempt, "address" | "signedIn">,
): Promise<void> {
  return checkAttempt(ctx, { ...from, factor: "totp", accountId }, async (tx) => {
    const authenticator = await enabledAuthenticator(tx, accountId);
    if (!authenticator) return false;
    const lastStep = await unusedTimeStep(tx, authenticator, typed);
    const used = hashRecoveryCode(tx, typed);
    if (lastStep === undefined && !authenticator.recoveryHashes.includes(used)) return false;
    const recoveryHashes = authenticator.recoveryHashes.filter((hash) => hash !== used);
    await tx.db
      .update(authenticators)
      .set({ lastStep, recoveryHashes })
      .where(eq(authenticators.accountId, accountId));
    return true;
  });
}
