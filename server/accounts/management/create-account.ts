import { changeQuota } from "#server/ledger/quota/change-quota";
import { type Context, inTransaction } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import type { Role } from "#shared/basics/domain";
import { type Account, accounts } from "#shared/schema/accounts";
import { hashAccessCode, newAccessCode } from "../access-code.ts";
import { hashPassword } from "../password.ts";
import { policyVersion } from "../privacy/policy.ts";

export interface NewAccount {
  role: Role;
  name: string;
  /** E.164. */
  phone?: string;
  password?: string;
  messageQuota?: number;
  hallId?: string;
  qrAllowed?: boolean;
  signedUpAt?: Date;
  fromSignUp?: boolean;
  phoneVerifiedAt?: Date;
  /** Counts the phone as proved and the privacy policy as accepted. */
  onboarded?: boolean;
}

export function phoneTaken(): AppError {
  const message = "رقم الجوال مسجّل لحساب آخر.";
  return new AppError(409, "phone_taken", message, { fields: { phone: message } });
}

/** Returns the access code. Only its hash is stored, so it cannot be read later. */
export async function createAccount(
  ctx: Context,
  { password, messageQuota, onboarded, ...fields }: NewAccount,
): Promise<{ account: Account; code: string }> {
  const code = newAccessCode();
  const now = ctx.clock.now();
  const row = {
    ...fields,
    codeHash: hashAccessCode(ctx, code),
    passwordHash: password ? await hashPassword(password, ctx.config.passwordCost) : null,
    phoneVerifiedAt: onboarded ? now : fields.phoneVerifiedAt,
    policyVersion: onboarded ? await policyVersion(ctx) : null,
    createdAt: now,
  };
  return inTransaction(ctx, async (tx) => {
    const [account] = await tx.db
      .insert(accounts)
      .values(row)
      .onConflictDoNothing({ target: accounts.phone })
      .returning();
    if (!account) throw phoneTaken();
    if (!messageQuota) return { account, code };
    const { after } = await changeQuota(tx, {
      accountId: account.id,
      kind: "grant",
      cause: `opening:${account.id}`,
      to: () => ({ messageQuota }),
    });
    return { account: { ...account, ...after }, code };
  });
}
