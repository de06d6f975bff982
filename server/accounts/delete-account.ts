import { eq } from "drizzle-orm";
import { accounts } from "../../shared/schema/accounts.ts";
import { events } from "../../shared/schema/events.ts";
import { eraseEvent } from "../events/delete-event.ts";
import { cancelForHost } from "../outbox/cancel-messages.ts";
import { lockHostQueue } from "../outbox/lock-messages.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { announce } from "../platform/live.ts";
import { emit } from "../platform/signals.ts";
import { withdrawCodes } from "./code-messages.ts";
import { accountDeleting } from "./signals.ts";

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
    await withdrawCodes(tx, account.phone);
    for (const event of await tx.db.select().from(events).where(eq(events.hostId, accountId))) {
      await eraseEvent(tx, event);
    }
    await emit(tx, accountDeleting, { account });
    await tx.db.delete(accounts).where(eq(accounts.id, accountId));
    announce(tx, accountId, "account");
  });
}
