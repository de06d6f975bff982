import type { TemplateKey } from "../../shared/cloud-templates.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import type { Actor } from "../platform/http/binding.ts";
import { writeCloudAccount } from "../whatsapp/cloud/account.ts";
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
