import { eq } from "drizzle-orm";
import { accounts } from "../../shared/schema/accounts.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { emit } from "../platform/signals.ts";
import { accountDeleting } from "./signals.ts";

/** Erases an account and all that it owns. Its ledger and audit entries stay. */
export function deleteAccount(ctx: Context, accountId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const [account] = await tx.db
      .select()
      .from(accounts)
      .where(eq(accounts.id, accountId))
      .for("update");
    if (!account) return;
    await emit(tx, accountDeleting, { account });
    await tx.db.delete(accounts).where(eq(accounts.id, accountId));
  });
}
