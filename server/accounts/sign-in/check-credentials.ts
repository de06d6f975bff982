import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { type Account, accounts } from "#shared/schema/accounts";
import { hashAccessCode } from "../access-code.ts";
import { findContact } from "../find-contact.ts";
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
    const byHall = account.suspension === "hall";
    const message = `هذا الحساب موقوف. تواصل مع ${byHall ? "القاعة" : "إدارة المنصة"} لإعادة تفعيله.`;
    const contact = await findContact(ctx, byHall ? account.id : undefined);
    throw new AppError(403, "account_suspended", message, { contact });
  }
  return owner ?? adoptRecoveryCode(ctx, account, codeHash, address);
}
