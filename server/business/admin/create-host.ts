import { createAccount } from "#server/accounts/management/create-account";
import { enrolAccount } from "#server/accounts/management/enrol-account";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { requirePhone } from "#server/platform/require-phone";
import { UNLIMITED } from "#shared/basics/domain";
import type { IssuedCode } from "#shared/routes/accounts/fields";
import type { NewHost } from "#shared/routes/admin/hosts";
import { markPhoneVerified } from "./mark-phone-verified.ts";

export function createHost(ctx: Context, actor: Actor, host: NewHost): Promise<IssuedCode> {
  const fields = {
    name: host.name,
    phone: requirePhone(host.phone),
    messageQuota: host.unlimited ? UNLIMITED : host.messageQuota,
  };
  return inTransaction(ctx, async (tx) => {
    const issued = await enrolAccount(tx, actor, () =>
      createAccount(tx, { ...fields, role: "user" }),
    );
    if (host.phoneVerified) await markPhoneVerified(tx, actor, issued.id);
    return issued;
  });
}
