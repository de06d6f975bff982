import { eq, sql } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { randomToken } from "#server/platform/secrets";
import { UNLIMITED } from "#shared/basics/domain";
import { accounts } from "#shared/schema/accounts";
import { createAccount } from "./create-account.ts";

/** Creates an admin and returns their credentials, or returns null when there is one already. */
export function ensureFirstAdmin(ctx: Context): Promise<{ code: string; password: string } | null> {
  return inTransaction(ctx, async (tx) => {
    await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext('first admin'))`);
    if (await tx.db.$count(accounts, eq(accounts.role, "admin"))) return null;
    const password = tx.config.ADMIN_PASSWORD ?? randomToken(15);
    const { code } = await createAccount(tx, {
      role: "admin",
      name: "مدير المنصة",
      password,
      messageQuota: UNLIMITED,
    });
    return { code, password };
  });
}
