import { recordAudit } from "#server/ledger/audit/record-audit";
import { writeCloudAccount } from "#server/messaging/channels/cloud/account";
import { openGraph } from "#server/messaging/channels/cloud/graph";
import { liftHolds } from "#server/messaging/channels/cloud/holds";
import {
  isManaged,
  type ManagedAccount,
  openManagement,
} from "#server/messaging/channels/cloud/management";
import { numberChanged } from "#server/messaging/manager/number-changed";
import { addCloudNumber } from "#server/messaging/numbers/linking/start-linking";
import { unlinkNumber } from "#server/messaging/numbers/linking/unlink-number";
import { resumeNumber } from "#server/messaging/numbers/resume-number";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import type { CloudCredentials } from "#shared/routes/official";
import { explainFailure, explainSetUpFailure } from "./explain-failure.ts";
import { type CloudNumber, findCloudNumber, lockCloudNumber } from "./find-cloud-number.ts";
import { recordLateError } from "./late-error.ts";
import { requestSetUp } from "./set-up-number.ts";

/**
 * Stores nothing unless Meta accepts the token for this number. A new number carries no messages
 * until the admin gives it duties, and a paused one is resumed. With the account's ids, the set-up
 * follows.
 */
export async function saveCredentials(
  ctx: Context,
  actor: Actor,
  given: CloudCredentials,
): Promise<void> {
  if (ctx.config.demo && !ctx.config.WHATSAPP_CLOUD_URL) {
    throw conflict("not_in_demo", "النسخة التجريبية لا تتصل بواتساب، فلا يُضاف فيها رقم رسمي.");
  }
  const stored = await findCloudNumber(ctx);
  const credentials = withStoredValues(given, stored?.account.simulated ? null : stored);
  const answer = await openGraph(ctx.config, credentials).phone();
  if (answer.kind !== "done") throw explainFailure(answer);
  const phone = answer.value;
  if (isManaged(credentials)) await requireOwnAccount(ctx, credentials);

  await inTransaction(ctx, async (tx) => {
    await lockCloudNumber(tx);
    await removeSimulatedNumber(tx);
    const before = await findCloudNumber(tx);
    refuseAnotherNumber(given, before);
    const number = before?.number ?? (await addCloudNumber(tx, phone));
    const templateNames = before?.account.templateNames ?? {};
    // Meta says what a managed number's cap is, so the one that it last gave stays.
    const { dailyCap } = (isManaged(credentials) && before?.account) || given;
    const account = { ...credentials, numberId: number.id, phone, templateNames, dailyCap };
    await writeCloudAccount(tx, account);
    await liftHolds(tx, number.id);
    if (isManaged(account)) await requestSetUp(tx);
    await recordLateError(tx, null);
    if (number.pauseReason) await resumeNumber(tx, null, number.id);
    const detail = { numberId: number.id, dailyCap };
    await recordAudit(tx, { action: "cloud.saved", actor, detail });
    numberChanged(tx, number);
  });
}

/** In the demo, a stand-in's number takes the place of the simulated one. */
async function removeSimulatedNumber(tx: Context): Promise<void> {
  const cloud = await findCloudNumber(tx);
  if (cloud?.account.simulated) await unlinkNumber(tx, null, cloud.number.id);
}

/** Otherwise the templates would be submitted to an account from which this number cannot send. */
async function requireOwnAccount(ctx: Context, account: ManagedAccount): Promise<void> {
  const answer = await openManagement(ctx.config, account).phoneNumberIds();
  if (answer.kind === "done" && answer.value.includes(account.phoneNumberId)) return;
  const why = answer.kind === "done" ? "الرقم لا يتبع هذا الحساب." : explainSetUpFailure(answer);
  throw invalidField("businessAccountId", "business_account_refused", why);
}

function withStoredValues(given: CloudCredentials, stored: CloudNumber | null): CloudCredentials {
  refuseAnotherNumber(given, stored);
  const token = given.token || stored?.account.token;
  const appSecret = given.appSecret || stored?.account.appSecret;
  if (!token) throw invalidField("token", "token_required", "أدخل رمز الوصول.");
  if (!appSecret) throw invalidField("appSecret", "app_secret_required", "أدخل سرّ التطبيق.");
  const businessAccountId = given.businessAccountId || stored?.account.businessAccountId;
  const appId = given.appId || stored?.account.appId;
  if (businessAccountId && !appId) {
    throw invalidField("appId", "app_id_required", "أدخل معرّف التطبيق مع معرّف الحساب.");
  }
  if (appId && !businessAccountId) {
    const text = "أدخل معرّف الحساب مع معرّف التطبيق.";
    throw invalidField("businessAccountId", "business_account_required", text);
  }
  return { ...given, token, appSecret, businessAccountId, appId };
}

/** Guests and receipts are tied to the number, so it cannot be edited into another number. */
function refuseAnotherNumber(given: CloudCredentials, stored: CloudNumber | null): void {
  if (!stored || stored.account.phoneNumberId === given.phoneNumberId) return;
  throw invalidField("phoneNumberId", "another_number", "أزل الرقم الحالي أولًا لتضيف رقمًا آخر.");
}
