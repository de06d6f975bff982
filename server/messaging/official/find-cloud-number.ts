import { sql } from "drizzle-orm";
import { type CloudAccount, readCloudAccount } from "#server/messaging/channels/cloud/account";
import { withNumber } from "#server/messaging/channels/with-number";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { WhatsAppNumber } from "#shared/schema/numbers";

export interface CloudNumber {
  account: CloudAccount;
  number: WhatsAppNumber;
}

const EDITING_LOCK = 4_630_901;

export async function findCloudNumber(ctx: Context): Promise<CloudNumber | null> {
  return withNumber(ctx, await readCloudAccount(ctx));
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
