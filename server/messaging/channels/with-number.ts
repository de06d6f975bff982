import { and, eq, ne } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";

/**
 * A provider's account with its row in `numbers`. Null also for a number that was removed and whose
 * secrets a worker has yet to delete.
 */
export async function withNumber<Account extends { numberId: string }>(
  ctx: Context,
  account: Account | null,
): Promise<{ account: Account; number: WhatsAppNumber } | null> {
  if (!account) return null;
  const [number] = await ctx.db
    .select()
    .from(numbers)
    .where(and(eq(numbers.id, account.numberId), ne(numbers.status, "unlinked")));
  return number ? { account, number } : null;
}
