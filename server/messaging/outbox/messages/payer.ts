import { type SQL, sql } from "drizzle-orm";
import { type Message, outbox } from "#shared/schema/outbox";

/** The account that is charged and refunded for a message: the host of its event. */
export function payerOf({ hostId, payerId }: Pick<Message, "hostId" | "payerId">): string | null {
  return payerId ?? hostId;
}

/** `payerOf` in SQL. */
export const PAYER = sql<string | null>`coalesce(outbox.payer_id, outbox.host_id)`;

/** `PAYER = accountId`, in a form that the indexes serve. */
export function paidBy(accountId: string): SQL {
  return sql`(${outbox.payerId} = ${accountId}
    or ${outbox.hostId} = ${accountId} and ${outbox.payerId} is null)`;
}

/** The messages that an account sends, and those that its co-hosts send. */
export function sentOrPaidBy(accountId: string): SQL {
  return sql`(${outbox.hostId} = ${accountId} or ${outbox.payerId} = ${accountId})`;
}

/** `sentOrPaidBy` the other way round: the accounts that a message concerns. */
export function accountsOf({ hostId, payerId }: Pick<Message, "hostId" | "payerId">): string[] {
  return [...new Set([hostId, payerId])].filter((id) => id !== null);
}
