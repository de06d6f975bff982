import { eq } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { detachNumbers } from "#server/messaging/numbers/linking/unlink-number";
import { cancelForHost } from "#server/messaging/outbox/messages/cancel-messages";
import { lockHostQueue } from "#server/messaging/outbox/messages/lock-messages";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import { type Account, accounts } from "#shared/schema/accounts";
import { cancelQueuedCodes } from "../code-messages.ts";
import { accountDeleting, accountDeletionStarted } from "../signals.ts";

/** Erases an account and all that it owns. Its ledger and audit entries stay. */
export function deleteAccount(ctx: Context, accountId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await lockHostQueue(tx, accountId);
    const [account] = await tx.db
      .select()
      .from(accounts)
      .where(eq(accounts.id, accountId))
      .for("update");
    if (!account) return;

    // First, so that listeners find the charges of queued invitations already returned.
    await cancelForHost(tx, accountId, "account_deleted");
    await cancelQueuedCodes(tx, account.phone);
    await emit(tx, accountDeletionStarted, { account });
    await detachNumbers(tx, accountId);
    await emit(tx, accountDeleting, { account });
    await tx.db.delete(accounts).where(eq(accounts.id, accountId));
    announce(tx, accountId, "account");
  });
}

/** `deleteAccount` at a person's request, which is audited. */
export function deleteAccountBy(
  ctx: Context,
  actor: Actor,
  { id, role }: Pick<Account, "id" | "role">,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await recordAudit(tx, { action: "account.deleted", actor, subjectId: id, detail: { role } });
    await deleteAccount(tx, id);
  });
}
