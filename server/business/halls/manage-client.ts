import { lockAccount, lockAccountAndQueue } from "#server/accounts/lock-account";
import { deleteAccountBy } from "#server/accounts/privacy/delete-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { transferToClient } from "./pool.ts";

export function topUpClient(
  ctx: Context,
  hall: Actor,
  clientId: string,
  amount: number,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await lockAccount(tx, clientId, { hallId: hall.id });
    await transferToClient(tx, hall.id, clientId, amount);
    await recordAudit(tx, {
      action: "quota.transferred",
      actor: hall,
      subjectId: clientId,
      detail: { amount },
    });
  });
}

export function deleteClient(ctx: Context, hall: Actor, clientId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const client = await lockAccountAndQueue(tx, clientId, { hallId: hall.id });
    await deleteAccountBy(tx, hall, client);
  });
}
