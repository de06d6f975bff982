import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import type { IssuedCode } from "#shared/routes/accounts/fields";
import type { Account } from "#shared/schema/accounts";
import { sendCode } from "../code-messages.ts";

/** Wraps the creation of an account by a person: it is audited, and its owner is welcomed. */
export function enrolAccount(
  ctx: Context,
  actor: Actor,
  create: (tx: Context) => Promise<{ account: Account; code: string }>,
): Promise<Account & IssuedCode> {
  return inTransaction(ctx, async (tx) => {
    const { account, code } = await create(tx);
    const { id: subjectId, role, messageQuota } = account;
    await recordAudit(tx, {
      action: "account.created",
      actor,
      subjectId,
      detail: { role, messageQuota },
    });
    return { ...account, code, delivery: await sendCode(tx, account, { reason: "welcome", code }) };
  });
}
