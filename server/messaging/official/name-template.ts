import { recordAudit } from "#server/ledger/audit/record-audit";
import { writeCloudAccount } from "#server/messaging/channels/cloud/account";
import { liftHolds } from "#server/messaging/channels/cloud/holds";
import { isManaged } from "#server/messaging/channels/cloud/management";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import type { TemplateKey } from "#shared/messaging/cloud-templates";
import { lockCloudNumber, requireCloudNumber } from "./find-cloud-number.ts";
import { requestSetUp } from "./set-up-number.ts";

/** For a template that was submitted by hand, in the released wording. */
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
    await liftHolds(tx, account.numberId);
    if (isManaged(account)) await requestSetUp(tx);
    await recordAudit(tx, { action: "cloud.template_named", actor, detail: { template } });
  });
}
