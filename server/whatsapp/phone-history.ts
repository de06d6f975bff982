import { and, eq } from "drizzle-orm";
import { numbers, phoneHistories } from "../../shared/schema/numbers.ts";
import type { Context } from "../platform/context.ts";
import { found } from "../platform/errors.ts";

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
