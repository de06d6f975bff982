import { deleteAccountBy } from "../accounts/delete-account.ts";
import { lockAccount, lockAccountAndQueue } from "../accounts/lock-account.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import type { Actor } from "../platform/http/binding.ts";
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
