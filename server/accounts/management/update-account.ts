import { eq } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { violates } from "#server/platform/database";
import type { Actor } from "#server/platform/http/binding";
import { requirePhone } from "#server/platform/require-phone";
import type { Account } from "#shared/schema/accounts";
import { oneTimeCodes } from "#shared/schema/credentials";
import { cancelQueuedCodes } from "../code-messages.ts";
import { type AccountScope, lockAccount, saveAccount } from "../lock-account.ts";
import { phoneTaken } from "./create-account.ts";

interface AccountDetails {
  name?: string;
  /** As typed. Empty removes it. */
  phone?: string;
  qrAllowed?: boolean;
}

/** A new phone must be proved again, and codes sent to the old one stop working. */
export function updateAccount(
  ctx: Context,
  actor: Actor,
  { accountId, ...scope }: AccountScope & { accountId: string },
  details: AccountDetails,
): Promise<Account> {
  return inTransaction(ctx, async (tx) => {
    const before = await lockAccount(tx, accountId, scope);
    const { name = before.name, qrAllowed = before.qrAllowed } = details;
    const phone = details.phone === undefined ? before.phone : optionalPhone(details.phone);
    const phoneChanged = phone !== before.phone;
    if (!phoneChanged && name === before.name && qrAllowed === before.qrAllowed) return before;

    if (phoneChanged) {
      await cancelQueuedCodes(tx, before.phone);
      await tx.db.delete(oneTimeCodes).where(eq(oneTimeCodes.accountId, accountId));
    }
    await recordAudit(tx, {
      action: "account.updated",
      actor,
      subjectId: accountId,
      detail: {
        ...(phoneChanged && { phoneChanged }),
        ...(qrAllowed !== before.qrAllowed && { qrAllowed }),
      },
    });
    const phoneVerifiedAt = phoneChanged ? null : before.phoneVerifiedAt;
    return saveAccount(tx, before, { name, phone, qrAllowed, phoneVerifiedAt }).catch((error) => {
      throw violates(error, "accounts_phone_unique") ? phoneTaken() : error;
    });
  });
}

export function optionalPhone(typed: string | undefined): string | null {
  return typed ? requirePhone(typed) : null;
}
