import { recordAudit } from "#server/ledger/audit/record-audit";
import { isUsable, readApprovals } from "#server/messaging/channels/cloud/approvals";
import { composeTemplate } from "#server/messaging/channels/cloud/compose";
import { countReached } from "#server/messaging/channels/cloud/contacts";
import { currentEdition, editionsOf } from "#server/messaging/channels/cloud/editions";
import { type Graph, openGraph } from "#server/messaging/channels/cloud/graph";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { requirePhone } from "#server/platform/require-phone";
import type { CloudTrial } from "#shared/routes/official";
import { explainFailure } from "./explain-failure.ts";
import { requireCloudNumber } from "./find-cloud-number.ts";
import { recordLateError } from "./late-error.ts";
import { readSampleFile, SAMPLE_CONTENT } from "./sample-values.ts";

/** Goes straight to Meta, past the outbox, so that the admin reads Meta's answer at once. */
export async function sendTestMessage(
  ctx: Context,
  actor: Actor,
  trial: CloudTrial,
): Promise<void> {
  const { template: key, language } = trial;
  const phone = requirePhone(trial.phone);
  const { account } = await requireCloudNumber(ctx);
  if (account.simulated) {
    throw conflict("not_in_demo", "هذا رقم تجريبي لا يتصل بواتساب. جرّبه بإرسال دعوة من حساب داعٍ.");
  }
  await recordAudit(ctx, { action: "cloud.tested", actor, detail: { template: key, language } });
  await recordLateError(ctx, null);

  const graph = openGraph(ctx.config, account);
  const approvals = await readApprovals(ctx, account.numberId);
  // Holds are set aside: a test is how the admin finds out whether one still stands.
  const edition =
    editionsOf(account, key, language).find((one) =>
      isUsable({ ...approvals, holds: {} }, one, ctx.clock.now()),
    ) ?? currentEdition(account, key, language);
  const mediaId = edition.header && (await uploadSample(graph, edition.header));
  const content = composeTemplate(edition, { id: "TRIAL", ...SAMPLE_CONTENT[language] }, mediaId);
  const answer = await graph.send(phone, content);
  if (answer.kind !== "done") throw explainFailure(answer);
  await countReached(ctx, phone);
}

async function uploadSample(graph: Graph, type: "image" | "video"): Promise<string> {
  const { bytes, mimeType } = await readSampleFile(type);
  const answer = await graph.upload(bytes, { type, mimeType });
  if (answer.kind !== "done") throw explainFailure(answer);
  return answer.value;
}
