import { and, desc, eq, type SQL } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { DAY, HOUR, later } from "#shared/basics/dates";
import type { SignUpSettings } from "#shared/routes/admin/sign-up";
import { type SignUpCode, signUpCodes } from "#shared/schema/sign-ups";
import { secondsUntil } from "../sign-in/attempts/limits.ts";
import { sentWithin } from "./codes.ts";

/** A mobile network puts many people behind one address, so those who do sign up get more room. */
const ROOM_FOR_REAL_SIGN_UPS = 3;

const REFUSALS = {
  phone: "أرسلنا إلى هذا الرقم رموزًا كثيرة اليوم.",
  address: "وصلتنا طلبات تسجيل كثيرة من هذه الشبكة.",
  country: "اكتمل عدد التسجيلات من هذه الدولة اليوم.",
  all: "التسجيل مزدحم الآن.",
};

interface Limit {
  by: keyof typeof REFUSALS;
  most: number;
  counted?: SQL;
  window?: number;
}

/**
 * Throws 429 unless one more code may be sent. The limits count codes and never look at accounts,
 * so they treat a phone that has one like any other.
 */
export async function requireWithinLimits(
  tx: Context,
  settings: SignUpSettings,
  { phoneHash, country, address }: Pick<SignUpCode, "phoneHash" | "country" | "address">,
): Promise<void> {
  const unanswered = eq(signUpCodes.ledToAccount, false);
  const fromAddress = eq(signUpCodes.address, address);
  const toPhone = eq(signUpCodes.phoneHash, phoneHash);
  const countryCap = settings.countries.find((each) => each.country === country)?.perDay ?? 0;
  const limits: Limit[] = [
    { by: "phone", most: settings.perPhone, counted: and(toPhone, unanswered) },
    { by: "address", most: settings.perAddress, counted: and(fromAddress, unanswered) },
    { by: "address", most: settings.perAddress * ROOM_FOR_REAL_SIGN_UPS, counted: fromAddress },
    { by: "country", most: countryCap, counted: eq(signUpCodes.country, country) },
    { by: "all", most: settings.perDay },
    { by: "all", most: settings.perHour, window: HOUR },
  ];
  for (const limit of limits) await requireRoom(tx, limit);
}

async function requireRoom(tx: Context, { by, most, counted, window = DAY }: Limit): Promise<void> {
  const [oldestThatCounts] = await tx.db
    .select({ createdAt: signUpCodes.createdAt })
    .from(signUpCodes)
    .where(and(counted, sentWithin(tx, window)))
    .orderBy(desc(signUpCodes.createdAt))
    .offset(most - 1)
    .limit(1);
  if (!oldestThatCounts) return;
  const opensAt = later(oldestThatCounts.createdAt, window);
  const when = window === DAY ? "حاول غدًا." : "حاول بعد ساعة.";
  throw new AppError(429, "sign_up_limited", `${REFUSALS[by]} ${when}`, {
    by,
    retryAfter: secondsUntil(tx, opensAt),
  });
}
