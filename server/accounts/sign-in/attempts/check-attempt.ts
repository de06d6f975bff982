import { sql } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { AppError, invalidField } from "#server/platform/errors";
import { later, SECOND } from "#shared/basics/dates";
import { bans, signInFailures } from "#shared/schema/credentials";
import { type Attempt, BAN_LENGTH, requireTriesLeft, type TriesLeft } from "./limits.ts";

const WRONG: Record<Attempt["factor"], string> = {
  code: "رمز الدخول غير صحيح.",
  password: "كلمة المرور غير صحيحة.",
  otp: "رمز التحقق غير صحيح.",
  totp: "الرمز غير صحيح أو استُخدم من قبل.",
};

/**
 * Throws unless the guess is right and within the limits. Guesses from one address or at one
 * account are checked one at a time, so sending many at once does not get past the limits.
 * A wrong guess is committed before it is refused: never call this inside a transaction.
 */
export async function checkAttempt(
  ctx: Context,
  attempt: Attempt,
  isRight: (tx: Context) => Promise<boolean>,
): Promise<void> {
  const refusal = await inTransaction(ctx, async (tx) => {
    for (const key of [attempt.address, attempt.accountId]) {
      if (key)
        await tx.db.execute(
          sql`select pg_advisory_xact_lock(hashtext('attempt'), hashtext(${key}))`,
        );
    }
    const triesLeft = await requireTriesLeft(tx, attempt);
    return (await isRight(tx)) ? undefined : recordFailure(tx, attempt, triesLeft);
  });
  if (refusal) throw refusal;
}

async function recordFailure(tx: Context, attempt: Attempt, before: TriesLeft): Promise<AppError> {
  const { factor, address, accountId, signedIn } = attempt;
  const createdAt = tx.clock.now();
  const actor = { address };
  await tx.db
    .insert(signInFailures)
    .values({ address: signedIn ? null : address, accountId, createdAt });
  await recordAudit(tx, {
    action: "sign_in.failed",
    actor,
    subjectId: accountId,
    detail: { factor },
  });
  if (signedIn) return invalidField(factor, "wrong_credentials", WRONG[factor]);

  const banned = before.address <= 1;
  if (banned) {
    const ban = { address, createdAt, expiresAt: later(createdAt, BAN_LENGTH) };
    await tx.db.insert(bans).values(ban).onConflictDoUpdate({ target: bans.address, set: ban });
    await recordAudit(tx, { action: "ban.started", actor });
  }
  return new AppError(401, "wrong_credentials", WRONG[factor], {
    triesLeft: Math.max(0, Math.min(before.address, before.account) - 1),
    ...(banned && { retryAfter: BAN_LENGTH / SECOND }),
  });
}
