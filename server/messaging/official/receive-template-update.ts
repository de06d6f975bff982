import type { CloudAccount } from "#server/messaging/channels/cloud/account";
import { applyReport, editApprovals, templateId } from "#server/messaging/channels/cloud/approvals";
import { allEditions } from "#server/messaging/channels/cloud/editions";
import type { TemplateUpdate } from "#server/messaging/channels/cloud/webhook";
import type { Context } from "#server/platform/context";
import { reportTime, tidyReason } from "./template-reports.ts";

/** Events that leave a template in use. Most others name its new status. */
const IN_USE = ["APPROVED", "FLAGGED", "REINSTATED", "UNPAUSED"];
/** Events that say nothing of whether it can be sent. */
const NO_STATUS = ["LOCKED", "UNLOCKED"];

/** A lost or misread update does little harm: the hourly check lists the templates again. */
export async function receiveTemplateUpdate(
  ctx: Context,
  account: CloudAccount,
  update: TemplateUpdate,
): Promise<void> {
  const { message_template_name: name, message_template_language: language, event } = update;
  const id = templateId({ name, language });
  if (!allEditions(account).some((edition) => templateId(edition) === id)) return;
  if (event && NO_STATUS.includes(event)) return;
  const now = ctx.clock.now();
  // An unreadable time, or one in the future, counts as now.
  const isPast = update.at < now;
  const at = reportTime(isPast ? update.at : now);
  const reason = tidyReason(update.other_info?.description) ?? tidyReason(update.reason);

  await editApprovals(ctx, account.numberId, (approvals) => {
    const before = approvals.templates[id];
    const status = event && IN_USE.includes(event) ? "APPROVED" : (event ?? before?.status);
    if (!status) return;
    applyReport(approvals, id, {
      status,
      reason: event ? reason : before?.reason,
      category: update.new_category ?? before?.category,
      quality: update.new_quality_score ?? before?.quality,
      at,
    });
    // Meta may refuse a message for a pause whose own webhook we never had.
    if (event && status === "APPROVED") delete approvals.holds[id];
  });
}
