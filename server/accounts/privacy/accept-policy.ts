import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { lockAccount, saveAccount } from "../lock-account.ts";
import { policyVersion } from "./policy.ts";

/** `version` is the one on the person's screen: nobody accepts a text that they were not shown. */
export function acceptPolicy(ctx: Context, actor: Actor, version: number): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const account = await lockAccount(tx, actor.id);
    if (version !== (await policyVersion(tx))) {
      throw conflict("policy_changed", "تغيّرت سياسة الخصوصية للتو. اقرأ النسخة الجديدة ثم وافق.");
    }
    if (account.policyVersion === version) return;
    await saveAccount(tx, account, { policyVersion: version });
    await recordAudit(tx, { action: "policy.accepted", actor, detail: { version } });
  });
}
