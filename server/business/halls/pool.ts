import { randomUUID } from "node:crypto";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { remaining } from "#server/ledger/quota/balance";
import { changeQuota } from "#server/ledger/quota/change-quota";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { UNLIMITED } from "#shared/basics/domain";
import type { Account } from "#shared/schema/accounts";

// Both transfers lock the client before the hall, so they cannot deadlock.

/** Moves messages from the pool to a client, or throws 402. */
export async function transferToClient(
  tx: Context,
  hallId: string,
  clientId: string,
  amount: number,
): Promise<void> {
  const transfer = `transfer:${randomUUID()}`;
  await changeQuota(tx, {
    accountId: clientId,
    kind: "transfer",
    cause: `${transfer}:client`,
    to({ messageQuota }) {
      if (messageQuota === UNLIMITED) throw conflict("quota_unlimited", "رصيد هذا العميل مفتوح.");
      return { messageQuota: messageQuota + amount };
    },
  });
  await changeQuota(tx, {
    accountId: hallId,
    kind: "transfer",
    cause: `${transfer}:hall`,
    to: ({ messagesSent }) => ({ messagesSent: messagesSent + amount }),
  });
}

/** Returns what a client has not used to the pool. Any other account is left alone. */
export async function returnToPool(tx: Context, { id, hallId }: Account): Promise<void> {
  if (!hallId) return;
  const { before } = await changeQuota(tx, {
    accountId: id,
    kind: "transfer",
    cause: `return:${id}:client`,
    to: ({ messagesSent }) => ({ messageQuota: messagesSent }),
  });
  const amount = remaining(before);
  if (amount <= 0) return;
  await changeQuota(tx, {
    accountId: hallId,
    kind: "transfer",
    cause: `return:${id}:hall`,
    to: ({ messagesSent }) => ({ messagesSent: Math.max(0, messagesSent - amount) }),
  });
  await recordAudit(tx, {
    action: "quota.returned",
    actor: null,
    subjectId: hallId,
    detail: { amount },
  });
}
