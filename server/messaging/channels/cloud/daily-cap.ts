import { desc, gt } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import type { MessageKind } from "#shared/basics/domain";
import { cloudContacts } from "#shared/schema/cloud";
import { type CloudAccount, readCloudAccount } from "./account.ts";
import { dayAgo } from "./contacts.ts";

/** Someone is waiting for these, so they are always tried, and room is kept for them. */
const URGENT_KINDS: MessageKind[] = ["code", "welcome", "answer", "pass"];
const MAX_RESERVED = 100;

export function isUrgent(kind: MessageKind): boolean {
  return URGENT_KINDS.includes(kind);
}

export function bulkCap({ dailyCap }: CloudAccount): number {
  return dailyCap - Math.min(MAX_RESERVED, Math.floor(dailyCap / 10));
}

/** How many people a day the official number can invite. */
export async function cloudDailyCap(ctx: Context): Promise<number> {
  const account = await readCloudAccount(ctx);
  return account ? bulkCap(account) : 0;
}

export function reachedToday(ctx: Context): Promise<number> {
  return ctx.db.$count(cloudContacts, gt(cloudContacts.reachedAt, dayAgo(ctx)));
}

/** Oldest first. */
export async function reachedTimes(ctx: Context): Promise<Date[]> {
  const rows = await ctx.db
    .select({ at: cloudContacts.reachedAt })
    .from(cloudContacts)
    .where(gt(cloudContacts.reachedAt, dayAgo(ctx)))
    .orderBy(cloudContacts.reachedAt);
  return rows.flatMap(({ at }) => at ?? []);
}

/** The milliseconds until Meta's rolling cap has room for one more person. Zero when it has. */
export async function timeUntilRoom(
  ctx: Context,
  account: CloudAccount,
  kind: MessageKind,
): Promise<number> {
  if (isUrgent(kind)) return 0;
  const since = dayAgo(ctx);
  const [nextToExpire] = await ctx.db
    .select({ at: cloudContacts.reachedAt })
    .from(cloudContacts)
    .where(gt(cloudContacts.reachedAt, since))
    .orderBy(desc(cloudContacts.reachedAt))
    .offset(bulkCap(account) - 1)
    .limit(1);
  return nextToExpire?.at ? nextToExpire.at.getTime() - since.getTime() : 0;
}
