import { eq } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import type { Context } from "#server/platform/context";
import { type AppError, conflict } from "#server/platform/errors";
import { lockLimit } from "#server/platform/lock-limit";
import { sameSecret } from "#server/platform/secrets";
import { type Account, accounts } from "#shared/schema/accounts";
import { signUpCodes } from "#shared/schema/sign-ups";
import { sendCode } from "../code-messages.ts";
import { createAccount } from "../management/create-account.ts";
import { acceptPolicy } from "../privacy/accept-policy.ts";
import { policyVersion } from "../privacy/policy.ts";
import { checkAttempt } from "../sign-in/attempts/check-attempt.ts";
import { isUsable, otpExpired } from "../sign-in/one-time-codes.ts";
import { mayRecover, queueRecovery } from "../sign-in/recover-code.ts";
import { hashPhone, hashSignUpCode, latestCode } from "./codes.ts";
import { requireSignUpOpen } from "./offer-code.ts";

/** What somebody typed to ask for an account. It waits in their browser's session. */
export interface Applicant {
  name: string;
  phone: string;
  policyVersion?: number;
}

interface NewHost {
  account: Account;
  code: string;
}

/**
 * Makes the account once the phone is proved. Six digits never open an account that exists: its
 * owner is told that it does, and is sent what "forgot my code" sends.
 */
export async function finishSignUp(
  ctx: Context,
  applicant: Applicant,
  otp: string,
  address: string,
): Promise<NewHost> {
  await requireSignUpOpen(ctx);
  const { phone } = applicant;
  let outcome: NewHost | AppError = otpExpired();
  await checkAttempt(ctx, { factor: "otp", address }, async (tx) => {
    if (!(await useCode(tx, phone, otp))) return false;
    const [existing] = await tx.db.select().from(accounts).where(eq(accounts.phone, phone));
    outcome = existing ? await turnAway(tx, existing, phone) : await admit(tx, applicant, address);
    return true;
  });
  if (outcome instanceof Error) throw outcome;
  return outcome;
}

/** Whether it is the phone's latest code, which then stops working. A wrong guess is counted. */
async function useCode(tx: Context, phone: string, otp: string): Promise<boolean> {
  await lockLimit(tx, "sign-up", "all");
  const latest = await latestCode(tx, phone);
  if (!latest || !isUsable(tx, latest)) throw otpExpired();
  const isRight = sameSecret(hashSignUpCode(tx, phone, otp), latest.hash);
  await tx.db
    .update(signUpCodes)
    .set(isRight ? { expiresAt: latest.createdAt } : { tries: latest.tries + 1 })
    .where(eq(signUpCodes.id, latest.id));
  return isRight;
}

async function turnAway(tx: Context, existing: Account, phone: string): Promise<AppError> {
  if (!mayRecover(existing)) {
    return conflict("account_exists", "لهذا الرقم حساب عندنا. ادخل برمز دخولك.");
  }
  await queueRecovery(tx, phone);
  return conflict(
    "account_exists",
    "لهذا الرقم حساب عندنا. ادخل برمز دخولك، أو بالرمز الجديد الذي يصلك بعد لحظات.",
  );
}

async function admit(tx: Context, applicant: Applicant, address: string): Promise<NewHost> {
  const { name, phone } = applicant;
  const now = tx.clock.now();
  const host = { role: "user", name, phone, signedUpAt: now, phoneVerifiedAt: now } as const;
  const { account, code } = await createAccount(tx, host);
  const actor = { id: account.id, role: account.role, address };
  await recordAudit(tx, { action: "account.signed_up", actor });
  const version = await policyVersion(tx);
  if (applicant.policyVersion === version) await acceptPolicy(tx, actor, version);
  await tx.db
    .update(signUpCodes)
    .set({ ledToAccount: true })
    .where(eq(signUpCodes.phoneHash, hashPhone(tx, phone)));
  await sendCode(tx, account, { reason: "welcome", code, keepsToCeiling: true });
  return { account, code };
}
