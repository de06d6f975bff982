import {
  and,
  desc,
  eq,
  getTableColumns,
  like,
  or,
  type SQL,
  type SQLWrapper,
  sql,
} from "drizzle-orm";
import { remaining } from "#server/ledger/quota/balance";
import type { Context } from "#server/platform/context";
import { containing } from "#server/platform/database";
import { foldText } from "#shared/basics/arabic";
import type { AccountSearch } from "#shared/routes/accounts/fields";
import type { List } from "#shared/routes/fields";
import { type Account, accounts } from "#shared/schema/accounts";
import { events } from "#shared/schema/events";
import { halls } from "#shared/schema/halls";
import { CODE_KINDS } from "../code-messages.ts";

type FoundHost = Account & {
  messagesRemaining: number;
  comingEvents: number;
  hallVenue: string | null;
  codeUndelivered: boolean;
};

const codeUndelivered = sql<boolean>`${accounts.phoneVerifiedAt} is null and coalesce((
  select outbox.status in ('failed', 'unknown') from outbox
  where outbox.host_id is null and outbox.phone = ${accounts.phone}
    and outbox.kind in ${CODE_KINDS}
  order by outbox.position desc limit 1), false)`;

/** Matches as `foldText` does: blind to case, hamza, taa marbuta and diacritics. */
export function foldedLike(column: SQLWrapper, text: string): SQL {
  const folded = sql`translate(lower(${column}), 'أإآٱؤئةىءـًٌٍَُِّْ', 'ااااويهي')`;
  return sql`${folded} like ${containing(foldText(text))}`;
}

/** Accounts with this in their name or phone. A phone may be typed the local way. */
export function accountMatches(text: string): SQL | undefined {
  if (!text) return undefined;
  const digits = foldText(text).replace(/[\s()+-]/g, "");
  const byPhone = /^\d+$/.test(digits)
    ? like(accounts.phone, containing(digits.replace(/^00?(?=[1-9])/, "")))
    : undefined;
  return or(foldedLike(accounts.name, text), byPhone);
}

/** Events that are neither over nor cancelled. One with no date yet is among them. */
export function stillToCome(ctx: Context): SQL {
  return sql`(${events.cancelledAt} is null and coalesce(${events.endsAt}, 'infinity') > ${ctx.clock.now()})`;
}

/** Every host, or only the clients of one hall. */
export async function searchHosts(
  ctx: Context,
  { q, limit, offset }: AccountSearch,
  hallId?: string,
): Promise<List<FoundHost>> {
  const which = and(
    eq(accounts.role, "user"),
    hallId === undefined ? undefined : eq(accounts.hallId, hallId),
    accountMatches(q),
  );
  const rows = await ctx.db
    .select({
      ...getTableColumns(accounts),
      hallVenue: halls.venue,
      codeUndelivered,
      comingEvents: ctx.db.$count(events, and(eq(events.hostId, accounts.id), stillToCome(ctx))),
    })
    .from(accounts)
    .leftJoin(halls, eq(halls.id, accounts.hallId))
    .where(which)
    .orderBy(desc(accounts.createdAt), accounts.id)
    .limit(limit)
    .offset(offset);
  const items = rows.map((row) => ({ ...row, messagesRemaining: remaining(row) }));
  return { items, total: await ctx.db.$count(accounts, which) };
}
