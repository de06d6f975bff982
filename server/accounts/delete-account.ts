import { eq } from "drizzle-orm";
import { type Account, accounts } from "../../shared/schema/accounts.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { detachNumbers } from "../numbers/unlink-number.ts";
import { cancelForHost } from "../outbox/cancel-messages.ts";
import { lockHostQueue } from "../outbox/lock-messages.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import type { Actor } from "../platform/http/binding.ts";
import { announce } from "../platform/live.ts";
import { emit } from "../platform/signals.ts";
import { cancelQueuedCodes } from "./code-messages.ts";
import { accountDeleting, accountDeletionStarted } from "./signals.ts";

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
