import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { forbidden } from "#server/platform/errors";
import { type Account, accounts } from "#shared/schema/accounts";
import { hashAccessCode } from "../access-code.ts";
import { checkAttempt } from "./attempts/check-attempt.ts";
import { checkPassword } from "./attempts/check-password.ts";
import { accountRecoveredBy, adoptRecoveryCode } from "./recover-code.ts";
import { isBlocked } from "./sign-ins.ts";

/** The account that a code and password open, or null when the password has yet to be given. */
export async function checkCredentials(
  ctx: Context,
  { code, password }: { code: string; password?: string },
  address: string,
): Promise<Account | null> {
  const codeHash = hashAccessCode(ctx, code);
  const [owner] = await ctx.db.select().from(accounts).where(eq(accounts.codeHash, codeHash));
  const account = owner ?? (await accountRecoveredBy(ctx, codeHash));
  await checkAttempt(ctx, { factor: "code", address }, async () => account !== undefined);
  if (!account || (account.passwordHash && !password)) return null;
  if (account.passwordHash && password) await checkPassword(ctx, account, password, { address });

  if (isBlocked(account)) {
    const whom = account.suspension === "hall" ? "القاعة" : "إدارة المنصة";
    throw forbidden("account_suspended", `هذا الحساب موقوف. تواصل مع ${whom} لإعادة تفعيله.`);
  }
  return owner ?? adoptRecoveryCode(ctx, account, codeHash, address);
}
