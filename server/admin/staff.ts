import { eq, inArray, sql } from "drizzle-orm";
import { UNLIMITED } from "../../shared/domain.ts";
import type { IssuedCode } from "../../shared/routes/account-fields.ts";
import type { NewStaff, StaffMember } from "../../shared/routes/admin-staff.ts";
import type { List, Paging } from "../../shared/routes/fields.ts";
import { accounts } from "../../shared/schema/accounts.ts";
import { authenticators } from "../../shared/schema/credentials.ts";
import { createAccount } from "../accounts/create-account.ts";
import { enrolAccount } from "../accounts/enrol-account.ts";
import { optionalPhone } from "../accounts/update-account.ts";
import type { Context } from "../platform/context.ts";
import type { Actor } from "../platform/http/binding.ts";

export const STAFF = ["admin", "coadmin"] as const;

export async function listStaff(
  ctx: Context,
  { limit, offset }: Paging,
): Promise<List<StaffMember>> {
  const isStaff = inArray(accounts.role, STAFF);
  const { id, role, name, phone } = accounts;
  const items = await ctx.db
    .select({
      id,
      role,
      name,
      phone,
      totpEnabled: sql<boolean>`${authenticators.enabledAt} is not null`,
    })
    .from(accounts)
    .leftJoin(authenticators, eq(authenticators.accountId, accounts.id))
    .where(isStaff)
    .orderBy(accounts.createdAt, accounts.id)
    .limit(limit)
    .offset(offset);
  return { items, total: await ctx.db.$count(accounts, isStaff) };
}

export function createStaff(ctx: Context, actor: Actor, staff: NewStaff): Promise<IssuedCode> {
  const phone = optionalPhone(staff.phone) ?? undefined;
  const messageQuota = staff.role === "admin" ? UNLIMITED : 0;
  return enrolAccount(ctx, actor, (tx) => createAccount(tx, { ...staff, phone, messageQuota }));
}
