import { and, eq, gt, lte, type SQL } from "drizzle-orm";
import { signUpSettings } from "#server/accounts/sign-up/settings";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { HOURLY, type Job } from "#server/platform/jobs";
import { lockLimit } from "#server/platform/lock-limit";
import { readSetting } from "#server/platform/settings";
import { DAY, later } from "#shared/basics/dates";
import { freeTests } from "#shared/schema/sign-ups";

const PHONE_WINDOW = 30 * DAY;

/** Counts a test that the platform sends for a host who signed up, or refuses it. */
export async function useFreeTest(tx: Context, phone: string): Promise<void> {
  await lockLimit(tx, "free-tests", "all");
  const { freeTestsPerPhone, freeTestsPerDay } = await readSetting(tx, signUpSettings);
  const phoneHash = tx.secrets.hash("free-test-phone", phone);
  const now = tx.clock.now();
  const within = (window: number): SQL => gt(freeTests.createdAt, later(now, -window));
  const toPhone = and(eq(freeTests.phoneHash, phoneHash), within(PHONE_WINDOW));
  if ((await tx.db.$count(freeTests, toPhone)) >= freeTestsPerPhone) {
    const message = "انتهت تجاربك المجانية. المعاينة متاحة دائمًا، وإن ربطت رقمك جرّبت منه.";
    throw new AppError(429, "free_test_limit", message);
  }
  if ((await tx.db.$count(freeTests, within(DAY))) >= freeTestsPerDay) {
    throw new AppError(429, "free_test_limit", "التجارب المجانية مزدحمة اليوم. جرّب من جديد غدًا.");
  }
  await tx.db.insert(freeTests).values({ phoneHash, createdAt: now });
}

export const sweepFreeTests: Job = {
  name: "free-tests.sweep",
  schedule: HOURLY,
  run: ({ db, clock }) =>
    db.delete(freeTests).where(lte(freeTests.createdAt, later(clock.now(), -PHONE_WINDOW))),
};
