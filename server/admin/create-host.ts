import { UNLIMITED } from "../../shared/domain.ts";
import type { IssuedCode } from "../../shared/routes/account-fields.ts";
import type { NewHost } from "../../shared/routes/admin-hosts.ts";
import { createAccount } from "../accounts/create-account.ts";
import { enrolAccount } from "../accounts/enrol-account.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import type { Actor } from "../platform/http/binding.ts";
import { requirePhone } from "../platform/require-phone.ts";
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
