import { eq } from "drizzle-orm";
import { accounts } from "../../shared/schema/accounts.ts";
import { bans } from "../../shared/schema/credentials.ts";
import { liftBan } from "../accounts/attempts/bans.ts";
import { reissueCode } from "../accounts/reissue-code.ts";
import { setPassword } from "../accounts/set-password.ts";
import { removeTotp } from "../accounts/totp/manage-totp.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { OperatorError } from "../platform/errors.ts";
import { randomToken } from "../platform/secrets.ts";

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
