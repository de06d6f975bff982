import { recordAudit } from "#server/ledger/audit/record-audit";
import { writeCloudAccount } from "#server/messaging/channels/cloud/account";
import { openGraph } from "#server/messaging/channels/cloud/graph";
import { numberChanged } from "#server/messaging/manager/number-changed";
import { addCloudNumber } from "#server/messaging/numbers/linking/start-linking";
import { resumeNumber } from "#server/messaging/numbers/resume-number";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import type { CloudCredentials } from "#shared/routes/official";
import { explainFailure } from "./explain-failure.ts";
import { type CloudNumber, findCloudNumber, lockCloudNumber } from "./find-cloud-number.ts";
import { recordLateError } from "./late-error.ts";

/**
 * Stores nothing unless Meta accepts the token for this number. A new number carries no messages
 * until the admin gives it duties, and a paused one is resumed.
 */
export async function saveCredentials(
  ctx: Context,
  actor: Actor,
  given: CloudCredentials,
): Promise<void> {
  if (ctx.config.demo && !ctx.config.WHATSAPP_CLOUD_URL) {
    throw conflict("not_in_demo", "النسخة التجريبية لا تتصل بواتساب، فلا يُضاف فيها رقم رسمي.");
  }
  const credentials = withStoredSecrets(given, await findCloudNumber(ctx));
  const answer = await openGraph(ctx.config, credentials).phone();
  if (answer.kind !== "done") throw explainFailure(answer);
  const phone = answer.value;

  await inTransaction(ctx, async (tx) => {
    await lockCloudNumber(tx);
    const before = await findCloudNumber(tx);
    refuseAnotherNumber(given, before);
    const number = before?.number ?? (await addCloudNumber(tx, phone));
    const templateNames = before?.account.templateNames ?? {};
    await writeCloudAccount(tx, { ...credentials, numberId: number.id, phone, templateNames });
    await recordLateError(tx, null);
    if (number.pauseReason) await resumeNumber(tx, null, number.id);
    const detail = { numberId: number.id, dailyCap: given.dailyCap };
    await recordAudit(tx, { action: "cloud.saved", actor, detail });
    numberChanged(tx, number);
  });
}

function withStoredSecrets(given: CloudCredentials, stored: CloudNumber | null): CloudCredentials {
  refuseAnotherNumber(given, stored);
  const token = given.token || stored?.account.token;
  const appSecret = given.appSecret || stored?.account.appSecret;
  if (!token) throw invalidField("token", "token_required", "أدخل رمز الوصول.");
  if (!appSecret) throw invalidField("appSecret", "app_secret_required", "أدخل سرّ التطبيق.");
  return { ...given, token, appSecret };
}

/** Guests and receipts are tied to the number, so it cannot be edited into another number. */
function refuseAnotherNumber(given: CloudCredentials, stored: CloudNumber | null): void {
  if (!stored || stored.account.phoneNumberId === given.phoneNumberId) return;
  throw invalidField("phoneNumberId", "another_number", "أزل الرقم الحالي أولًا لتضيف رقمًا آخر.");
}
