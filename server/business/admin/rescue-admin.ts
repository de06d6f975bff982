import { eq } from "drizzle-orm";
import { liftBan } from "#server/accounts/sign-in/attempts/bans";
import { reissueCode } from "#server/accounts/sign-in/reissue-code";
import { setPassword } from "#server/accounts/sign-in/set-password";
import { removeTotp } from "#server/accounts/sign-in/totp/manage-totp";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { OperatorError } from "#server/platform/errors";
import { randomToken } from "#server/platform/secrets";
import { accounts } from "#shared/schema/accounts";
import { bans } from "#shared/schema/credentials";

/**
 * Gives an admin a new code and password and turns their TOTP off. Every ban is lifted, since
 * nobody knows which address is theirs. `adminId` is needed only when there are several admins.
 */
export function rescueAdmin(
  ctx: Context,
  adminId?: string,
): Promise<{ name: string; code: string; password: string }> {
  return inTransaction(ctx, async (tx) => {
    const admins = await tx.db
      .select()
      .from(accounts)
      .where(eq(accounts.role, "admin"))
      .orderBy(accounts.createdAt);
    if (admins.length === 0)
      throw new OperatorError("There is no admin yet: invatna start creates the first.");
    const [admin, another] = admins.filter(({ id }) => adminId === undefined || id === adminId);
    if (!admin || another) {
      const choices = admins.map(({ id, name }) => `\n  ${id}  ${name}`).join("");
      throw new OperatorError(`Name the admin to rescue by one of these ids:${choices}`);
    }

    const password = randomToken(15);
    await recordAudit(tx, { action: "admin.rescued", actor: null, subjectId: admin.id });
    await setPassword(tx, null, admin.id, password);
    await removeTotp(tx, null, admin.id);
    for (const { address } of await tx.db.select().from(bans)) await liftBan(tx, null, address);
    const { code } = await reissueCode(tx, null, admin.id, { roles: ["admin"] });
    return { name: admin.name, code, password };
  });
}
