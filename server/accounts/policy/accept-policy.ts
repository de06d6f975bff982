import { recordAudit } from "../../audit/record-audit.ts";
import { type Context, inTransaction } from "../../platform/context.ts";
import { conflict } from "../../platform/errors.ts";
import type { Actor } from "../../platform/http/binding.ts";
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
