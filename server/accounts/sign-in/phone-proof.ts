import { eq } from "drizzle-orm";
import { hasSystemNumber } from "#server/messaging/numbers/has-system-number";
import { type Context, inTransaction } from "#server/platform/context";
import { sameSecret } from "#server/platform/secrets";
import { later } from "#shared/basics/dates";
import type { OtpPrompt } from "#shared/routes/accounts/auth";
import type { Account } from "#shared/schema/accounts";
import { type OneTimeCode, oneTimeCodes } from "#shared/schema/credentials";
import { normalizeCode } from "../access-code.ts";
import { sendCode } from "../code-messages.ts";
import { lockAccount, saveAccount } from "../lock-account.ts";
import { checkAttempt } from "./attempts/check-attempt.ts";
import { secondsUntil, tryLaterError } from "./attempts/limits.ts";
import {
  expireCodes,
  isUsable,
  newOtp,
  nextCodeAt,
  OTP_LIFETIME,
  otpExpired,
  recentCodes,
} from "./one-time-codes.ts";

export function mustProvePhone({ role, phone, phoneVerifiedAt }: Account): boolean {
  return (role === "user" || role === "hall") && phone !== null && !phoneVerifiedAt;
}

function hashOtp(ctx: Context, account: Account, typed: string): string {
  return ctx.secrets.hash("otp", `${account.id} ${account.phone} ${normalizeCode(typed)}`);
}

/** Sends a one-time code unless the last still works. With `again`, it sends or throws 429. */
export function offerOtp(
  ctx: Context,
  accountId: string,
  { again = false } = {},
): Promise<OtpPrompt> {
  return inTransaction(ctx, async (tx) => {
    const account = await lockAccount(tx, accountId);
    const recent = await recentCodes(tx, accountId, "phone");
    const canSend = await hasSystemNumber(tx, account.phone ?? undefined);
    if (canSend && (again || !isUsable(tx, recent[0]))) {
      const allowedAt = nextCodeAt(recent);
      if (allowedAt <= tx.clock.now()) recent.unshift(...(await sendOtp(tx, account)));
      else if (again)
        throw tryLaterError(tx, allowedAt, "resend_limited", "لا يمكن إرسال رمز آخر الآن.");
    }
    const unsent = canSend ? "limited" : "no_system_number";
    return {
      status: isUsable(tx, recent[0]) ? "sent" : unsent,
      phoneEnding: account.phone?.slice(-3) ?? "",
      resendIn: secondsUntil(tx, nextCodeAt(recent)),
    };
  });
}

async function sendOtp(tx: Context, account: Account): Promise<OneTimeCode[]> {
  const code = newOtp();
  const createdAt = tx.clock.now();
  const expiresAt = later(createdAt, OTP_LIFETIME);
  await sendCode(tx, account, { reason: "phone", code, expiresAt });
  return tx.db
    .insert(oneTimeCodes)
    .values({
      accountId: account.id,
      purpose: "phone",
      hash: hashOtp(tx, account, code),
      createdAt,
      expiresAt,
    })
    .returning();
}

/** Accepts only the latest one-time code, and only once. */
export function provePhone(
  ctx: Context,
  accountId: string,
  otp: string,
  address: string,
): Promise<void> {
  return checkAttempt(ctx, { factor: "otp", address, accountId }, async (tx) => {
    const account = await lockAccount(tx, accountId);
    const [latest] = await recentCodes(tx, accountId, "phone");
    if (!latest || !isUsable(tx, latest)) throw otpExpired();
    if (!sameSecret(hashOtp(tx, account, otp), latest.hash)) {
      await tx.db
        .update(oneTimeCodes)
        .set({ tries: latest.tries + 1 })
        .where(eq(oneTimeCodes.id, latest.id));
      return false;
    }
    await expireCodes(tx, accountId);
    await saveAccount(tx, account, { phoneVerifiedAt: tx.clock.now() });
    return true;
  });
}
