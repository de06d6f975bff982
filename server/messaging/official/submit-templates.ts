import type { CloudAccount } from "#server/messaging/channels/cloud/account";
import {
  applyReport,
  editApprovals,
  readApprovals,
  templateId,
} from "#server/messaging/channels/cloud/approvals";
import { currentEditions, type Edition } from "#server/messaging/channels/cloud/editions";
import { INVALID_REQUEST } from "#server/messaging/channels/cloud/error-codes";
import type { GraphAnswer, GraphFailure } from "#server/messaging/channels/cloud/graph-answer";
import type { Management } from "#server/messaging/channels/cloud/management";
import { valuesOf } from "#server/messaging/channels/cloud/templates";
import type { Context } from "#server/platform/context";
import { HOUR } from "#shared/basics/dates";
import { readSampleFile, SAMPLE_CONTENT } from "./sample-values.ts";
import { readProgress, updateProgress } from "./set-up-progress.ts";
import { reportTime, tidyReason } from "./template-reports.ts";

const SUBMISSIONS_AN_HOUR = 100;
const UPLOAD_REFUSED = "لم تقبل Meta ملف العيّنة. تأكد من معرّف التطبيق.";

/** Submits each template that Meta lacks. One that it will not take does not stop the others. */
export async function submitTemplates(
  ctx: Context,
  account: CloudAccount,
  meta: Management,
): Promise<"done" | "waiting" | GraphFailure> {
  const { templates } = await readApprovals(ctx, account.numberId);
  const { refusals } = await readProgress(ctx);
  for (const edition of currentEditions(account)) {
    const id = templateId(edition);
    if (templates[id] || refusals[id]) continue;
    if (!(await countSubmission(ctx))) return "waiting";

    const at = reportTime(ctx.clock.now());
    const answer = await submit(meta, edition);
    if (answer.kind === "done") {
      await editApprovals(ctx, account.numberId, (approvals) => {
        // The verdict's webhook can overtake this answer.
        if (!approvals.templates[id]) applyReport(approvals, id, { ...answer.value, at });
      });
    } else if (answer.kind === "refused" && answer.code === INVALID_REQUEST) {
      const reason = tidyReason(answer.explanation) ?? "لم تذكر Meta السبب.";
      await updateProgress(ctx, (progress) => ({
        refusals: { ...progress.refusals, [id]: reason },
      }));
    } else {
      return answer;
    }
  }
  return "done";
}

/** Counted beforehand, since one whose answer is lost counts too. False when the hour's are used. */
async function countSubmission(ctx: Context): Promise<boolean> {
  const now = ctx.clock.now().getTime();
  const recent = (await readProgress(ctx)).submittedAt.filter((at) => at > now - HOUR);
  if (recent.length >= SUBMISSIONS_AN_HOUR) return false;
  await updateProgress(ctx, () => ({ submittedAt: [...recent, now] }));
  return true;
}

async function submit(
  meta: Management,
  edition: Edition,
): Promise<GraphAnswer<{ status: string; category?: string }>> {
  const values = valuesOf(edition.body, SAMPLE_CONTENT[edition.language]);
  if (!edition.header) return meta.submit(edition, { values });
  const upload = await meta.uploadSample(await readSampleFile(edition.header));
  if (upload.kind === "done") return meta.submit(edition, { values, handle: upload.value });
  return upload.kind === "refused" ? { ...upload, explanation: UPLOAD_REFUSED } : upload;
}
