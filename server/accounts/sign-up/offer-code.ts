import ipaddr from "ipaddr.js";
import { canSendWithinCeiling } from "#server/messaging/outbox/ways/platform-ways";
import { type Context, inTransaction } from "#server/platform/context";
import { AppError, forbidden, invalidField } from "#server/platform/errors";
import { lockLimit } from "#server/platform/lock-limit";
import { readSetting } from "#server/platform/settings";
import { later } from "#shared/basics/dates";
import { readPhone, regionOfPhone } from "#shared/basics/phones";
import type { OtpPrompt } from "#shared/routes/accounts/auth";
import type { SignUpSettings } from "#shared/routes/admin/sign-up";
import { signUpCodes } from "#shared/schema/sign-ups";
import { sendCode } from "../code-messages.ts";
import { requireTriesLeft, secondsUntil, tryLaterError } from "../sign-in/attempts/limits.ts";
import { isUsable, newOtp, OTP_LIFETIME, SENDING_LIMIT } from "../sign-in/one-time-codes.ts";
import { hashPhone, hashSignUpCode, latestCode } from "./codes.ts";
import { requireWithinLimits } from "./require-within-limits.ts";
import { signUpSettings } from "./settings.ts";

export async function requireSignUpOpen(ctx: Context): Promise<SignUpSettings> {
  const settings = await readSetting(ctx, signUpSettings);
  if (settings.open) return settings;
  throw forbidden("sign_up_closed", "التسجيل غير متاح الآن. تواصل معنا لنفتح لك حسابًا.");
}

/**
 * Sends a phone six digits, unless its last code still works. With `again`, it sends or throws 429.
 * Nothing here reads the accounts, so neither the answer nor its timing tells who has one.
 */
export function offerSignUpCode(
  ctx: Context,
  phone: string,
  address: string,
  { again = false } = {},
): Promise<OtpPrompt> {
  return inTransaction(ctx, async (tx) => {
    const settings = await requireSignUpOpen(tx);
    const country = requireAllowedCountry(settings, phone);
    // A banned address could not enter the code.
    await requireTriesLeft(tx, { factor: "otp", address });
    await lockLimit(tx, "sign-up", "all");

    const last = await latestCode(tx, phone);
    if (last && isUsable(tx, last) && !again) return promptFor(tx, phone, last.createdAt);
    const allowedAt = last && !last.ledToAccount && later(last.createdAt, SENDING_LIMIT.gap);
    if (allowedAt && allowedAt > tx.clock.now()) {
      throw tryLaterError(tx, allowedAt, "resend_limited", "لا يمكن إرسال رمز آخر الآن.");
    }
    const counted = { phoneHash: hashPhone(tx, phone), country, address: widestPrefix(address) };
    await requireWithinLimits(tx, settings, counted);
    if (!(await canSendWithinCeiling(tx, phone))) {
      const message = "لا نستطيع إرسال رمز التحقق الآن. حاول لاحقًا أو تواصل معنا.";
      throw new AppError(409, "no_system_number", message);
    }

    const code = newOtp();
    const createdAt = tx.clock.now();
    const expiresAt = later(createdAt, OTP_LIFETIME);
    const hash = hashSignUpCode(tx, phone, code);
    await tx.db.insert(signUpCodes).values({ ...counted, hash, createdAt, expiresAt });
    // The typed name stays out, or a stranger could write to any phone through us.
    const message = { reason: "signUp", code, expiresAt, keepsToCeiling: true } as const;
    await sendCode(tx, { name: "", phone }, message);
    return promptFor(tx, phone, createdAt);
  });
}

function promptFor(ctx: Context, phone: string, sentAt: Date): OtpPrompt {
  const resendIn = secondsUntil(ctx, later(sentAt, SENDING_LIMIT.gap));
  return { status: "sent", phoneEnding: phone.slice(-3), resendIn };
}

function requireAllowedCountry({ countries }: SignUpSettings, phone: string): string {
  if (!readPhone(phone)?.mobile) {
    throw invalidField("phone", "not_mobile", "هذا ليس رقم جوال. اكتب رقمًا يصله واتساب.");
  }
  const region = regionOfPhone(phone);
  if (region && countries.some(({ country }) => country === region)) return region;
  const message = "التسجيل غير متاح لأرقام هذه الدولة. تواصل معنا لنفتح لك حسابًا.";
  throw invalidField("phone", "country_not_allowed", message);
}

/** Anybody can get an IPv6 /48 for nothing, and it holds 65,536 of the /64s that bans count by. */
function widestPrefix(address: string): string {
  if (!address.includes(":")) return address;
  return `${ipaddr.IPv6.networkAddressFromCIDR(address.replace(/\/\d+$/, "/48"))}/48`;
}
