import { and, eq, isNotNull, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { found } from "#server/platform/errors";
import { numbers, type PhoneHistory, phoneHistories } from "#shared/schema/numbers";

/** Starts a phone's history unless it has one, and gives the hash under which it is kept. */
export async function rememberPhone(
  ctx: Context,
  phone: string,
  firstLinkedAt: Date = ctx.clock.now(),
): Promise<string> {
  const phoneHash = ctx.secrets.hash("linked-phone", phone);
  await ctx.db.insert(phoneHistories).values({ phoneHash, firstLinkedAt }).onConflictDoNothing();
  return phoneHash;
}

/** The exemption is kept with the phone, so it still holds after the phone is linked again. */
export async function setExempt(
  ctx: Context,
  numberId: string,
  exempt: boolean,
): Promise<{ hostId: string | null }> {
  return found(
    await ctx.db
      .update(phoneHistories)
      .set({ exempt })
      .from(numbers)
      .where(and(eq(numbers.id, numberId), eq(numbers.phoneHash, phoneHistories.phoneHash)))
      .returning({ hostId: numbers.hostId }),
  );
}

/** For the demo: every host's phone becomes one that was first linked just now. */
export async function restartWarmUps(ctx: Context): Promise<void> {
  await ctx.db
    .update(phoneHistories)
    .set({ firstLinkedAt: ctx.clock.now(), exempt: false, bulkCount: 0, invitationCount: 0 })
    .from(numbers)
    .where(and(isNotNull(numbers.hostId), eq(numbers.phoneHash, phoneHistories.phoneHash)));
}

const day = sql.placeholder("day");
const countsAreOfToday = sql`(${phoneHistories.countedOn} is not distinct from ${day})::int`;

const updateCounts = prepared((db) =>
  db
    .update(phoneHistories)
    .set({
      countedOn: sql`${day}`,
      bulkCount: sql`greatest(0, ${phoneHistories.bulkCount} * ${countsAreOfToday} + ${sql.placeholder("bulk")})`,
      invitationCount: sql`greatest(0, ${phoneHistories.invitationCount} * ${countsAreOfToday} + ${sql.placeholder("invitations")})`,
      nextBulkAt: sql`${sql.placeholder("nextBulkAt")}`,
    })
    .where(eq(phoneHistories.phoneHash, sql.placeholder("phoneHash")))
    .returning()
    .prepare("add_to_counts"),
);

/** Adds to the phone's counts, which start again from zero on each new `day`. */
export async function addToCounts(
  ctx: Context,
  values: {
    phoneHash: string | null;
    day: string;
    bulk: number;
    invitations: number;
    nextBulkAt: Date;
  },
): Promise<PhoneHistory | null> {
  return (await updateCounts(ctx.db).execute(values))[0] ?? null;
}
