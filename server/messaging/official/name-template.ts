import { recordAudit } from "#server/ledger/audit/record-audit";
import { writeCloudAccount } from "#server/messaging/channels/cloud/account";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import type { TemplateKey } from "#shared/messaging/cloud-templates";
import { lockCloudNumber, requireCloudNumber } from "./find-cloud-number.ts";

export function nameTemplate(
  ctx: Context,
  actor: Actor,
  template: TemplateKey,
  name: string,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await lockCloudNumber(tx);
    const { account } = await requireCloudNumber(tx);
    const templateNames = { ...account.templateNames, [template]: name };
    await writeCloudAccount(tx, { ...account, templateNames });
    await recordAudit(tx, { action: "cloud.template_named", actor, detail: { template } });
  });
}
