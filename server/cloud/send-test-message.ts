import sharp from "sharp";
import { CLOUD_TEMPLATES } from "../../shared/cloud-templates.ts";
import type { CloudTrial } from "../../shared/routes/cloud.ts";
import { recordAudit } from "../audit/record-audit.ts";
import type { Context } from "../platform/context.ts";
import type { Actor } from "../platform/http/binding.ts";
import { requirePhone } from "../platform/require-phone.ts";
import { composeTemplate } from "../whatsapp/cloud/compose.ts";
import { countReached } from "../whatsapp/cloud/contacts.ts";
import { type Graph, openGraph } from "../whatsapp/cloud/graph.ts";
import { valuesOf } from "../whatsapp/cloud/templates.ts";
import { explainFailure } from "./explain-failure.ts";
import { requireCloudNumber } from "./find-cloud-number.ts";
import { recordLateError } from "./late-error.ts";
import { SAMPLE_VALUES } from "./sample-values.ts";

/** Goes straight to Meta, past the outbox, so that the admin reads Meta's answer at once. */
export async function sendTestMessage(
  ctx: Context,
  actor: Actor,
  trial: CloudTrial,
): Promise<void> {
  const { template: key, language } = trial;
  const phone = requirePhone(trial.phone);
  const { account } = await requireCloudNumber(ctx);
  await recordAudit(ctx, { action: "cloud.tested", actor, detail: { template: key, language } });
  await recordLateError(ctx, null);

  const graph = openGraph(ctx.config, account);
  const mediaId = CLOUD_TEMPLATES[key].header && (await uploadSample(graph));
  const filled = { key, values: valuesOf(key, language, SAMPLE_VALUES[language]) };
  const content = composeTemplate(account, { id: "TRIAL", language }, filled, mediaId);
  const answer = await graph.send(phone, content);
  if (answer.kind !== "done") throw explainFailure(answer);
  await countReached(ctx, phone);
}

async function uploadSample(graph: Graph): Promise<string> {
  const create = { width: 800, height: 420, channels: 3, background: "#6c28ff" } as const;
  const picture = await sharp({ create }).jpeg().toBuffer();
  const answer = await graph.upload(picture, { type: "image", mimeType: "image/jpeg" });
  if (answer.kind !== "done") throw explainFailure(answer);
  return answer.value;
}
