import { eq, inArray, sql } from "drizzle-orm";
import { createAccount } from "#server/accounts/management/create-account";
import { enrolAccount } from "#server/accounts/management/enrol-account";
import { optionalPhone } from "#server/accounts/management/update-account";
import type { Context } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { UNLIMITED } from "#shared/basics/domain";
import type { IssuedCode } from "#shared/routes/accounts/fields";
import type { NewStaff, StaffMember } from "#shared/routes/admin/staff";
import type { List, Paging } from "#shared/routes/fields";
import { accounts } from "#shared/schema/accounts";
import { authenticators } from "#shared/schema/credentials";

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
