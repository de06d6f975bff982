import { and, count, desc, eq, ilike, inArray, isNotNull, like, ne, or } from "drizzle-orm";
import { limitsInForce } from "#server/messaging/outbox/pacing/limits";
import type { Context } from "#server/platform/context";
import { containing, only } from "#server/platform/database";
import { latinDigits } from "#shared/basics/arabic";
import { CHANNEL_KINDS } from "#shared/basics/domain";
import { CAPABILITIES } from "#shared/messaging/channels";
import type { List, Paging } from "#shared/routes/fields";
import { accounts } from "#shared/schema/accounts";
import { numbers, phoneHistories } from "#shared/schema/numbers";
import { type ViewedNumber, viewNumber } from "../view-number.ts";

const LINKED_CHANNELS = CHANNEL_KINDS.filter((kind) => CAPABILITIES[kind].needsLinking);

/** Every owner's linked numbers, newest first, for the admin. */
export async function searchNumbers(
  ctx: Context,
  { q, limit, offset }: Paging & { q: string },
): Promise<List<ViewedNumber & { hostName: string | null }>> {
  const digits = latinDigits(q).replace(/\D/g, "").replace(/^0+/, "");
  const matching = or(
    ilike(accounts.name, containing(q)),
    digits ? like(numbers.phone, containing(digits)) : undefined,
  );
  const which = and(
    isNotNull(numbers.phone),
    ne(numbers.status, "unlinked"),
    inArray(numbers.channel, LINKED_CHANNELS),
    q ? matching : undefined,
  );
  const host = eq(accounts.id, numbers.hostId);
  const rows = await ctx.db
    .select({ number: numbers, history: phoneHistories, hostName: accounts.name })
    .from(numbers)
    .leftJoin(accounts, host)
    .leftJoin(phoneHistories, eq(phoneHistories.phoneHash, numbers.phoneHash))
    .where(which)
    .orderBy(desc(numbers.createdAt), numbers.id)
    .limit(limit)
    .offset(offset);
  const { total } = only(
    await ctx.db.select({ total: count() }).from(numbers).leftJoin(accounts, host).where(which),
  );
  const limits = await limitsInForce(ctx);
  const items = rows.map((row) => ({ ...viewNumber(ctx, row, limits), hostName: row.hostName }));
  return { items, total };
}
