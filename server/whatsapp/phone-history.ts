import { phoneHistories } from "../../shared/schema/numbers.ts";
import type { Context } from "../platform/context.ts";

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
