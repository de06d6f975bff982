import { inArray } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { accounts } from "#shared/schema/accounts";
import type { Message } from "#shared/schema/outbox";
import { CODE_KINDS } from "./code-messages.ts";

/** When a code may not have arrived, refreshes the screens of admins and of its owner's hall. */
export async function announceLostCodes(tx: Context, moved: Message[]): Promise<void> {
  const phones = moved
    .filter(({ kind }) => CODE_KINDS.includes(kind))
    .filter(({ status }) => status === "failed" || status === "unknown")
    .map(({ phone }) => phone);
  if (phones.length === 0) return;
  const owners = await tx.db
    .select({ hallId: accounts.hallId })
    .from(accounts)
    .where(inArray(accounts.phone, phones));
  for (const hallId of [null, ...owners.map((owner) => owner.hallId)])
    announce(tx, hallId, "account");
}
