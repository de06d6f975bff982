import { createAccount, type NewAccount } from "#server/accounts/management/create-account";
import { type Context, inTransaction } from "#server/platform/context";
import type { Account } from "#shared/schema/accounts";
import { transferToClient } from "./pool.ts";

export interface NewClient extends Pick<NewAccount, "name" | "phone" | "qrAllowed" | "onboarded"> {
  messageQuota: number;
}

/** Throws 402, and creates nobody, when the pool is short. */
export function createClient(
  ctx: Context,
  hallId: string,
  { messageQuota, ...fields }: NewClient,
): Promise<{ account: Account; code: string }> {
  return inTransaction(ctx, async (tx) => {
    const { account, code } = await createAccount(tx, { ...fields, role: "user", hallId });
    if (messageQuota > 0) await transferToClient(tx, hallId, account.id, messageQuota);
    return { account: { ...account, messageQuota }, code };
  });
}
