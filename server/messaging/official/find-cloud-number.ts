import { and, eq, ne, sql } from "drizzle-orm";
import { type CloudAccount, readCloudAccount } from "#server/messaging/channels/cloud/account";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";

export interface CloudNumber {
  account: CloudAccount;
  number: WhatsAppNumber;
}

const EDITING_LOCK = 4_630_901;

/** Null also for a number that was unlinked and whose secrets a worker has yet to delete. */
export async function findCloudNumber(ctx: Context): Promise<CloudNumber | null> {
  const account = await readCloudAccount(ctx);
  if (!account) return null;
  const [number] = await ctx.db
    .select()
    .from(numbers)
    .where(and(eq(numbers.id, account.numberId), ne(numbers.status, "unlinked")));
  return number ? { account, number } : null;
}

export async function requireCloudNumber(ctx: Context): Promise<CloudNumber> {
  const cloud = await findCloudNumber(ctx);
  if (cloud) return cloud;
  throw conflict("cloud_not_set_up", "أدخل بيانات الرقم الرسمي واحفظها أولًا.");
}

/** Edits take turns until their transaction ends. There may be no row to lock yet. */
export async function lockCloudNumber(tx: Context): Promise<void> {
  await tx.db.execute(sql`select pg_advisory_xact_lock(${EDITING_LOCK})`);
}
