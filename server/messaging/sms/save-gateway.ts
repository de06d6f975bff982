import { sql } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import {
  findSmsGateway,
  type SmsAccount,
  writeSmsAccount,
} from "#server/messaging/channels/sms/account";
import { GATEWAY_LABEL } from "#server/messaging/channels/sms/channel";
import { PROVIDERS } from "#server/messaging/channels/sms/providers";
import { numberChanged } from "#server/messaging/manager/number-changed";
import { addGatewayNumber } from "#server/messaging/numbers/linking/add-gateway-number";
import { resumeNumber } from "#server/messaging/numbers/resume-number";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { randomToken } from "#server/platform/secrets";
import type { SmsSettings } from "#shared/routes/sms";
import { explainFailure } from "./explain-failure.ts";

/**
 * Stores nothing that the provider refuses, where it can be asked without sending. The gateway
 * keeps its row and its report address through a change of provider, and a paused one is resumed.
 */
export async function saveGateway(ctx: Context, actor: Actor, given: SmsSettings): Promise<void> {
  const { provider, sender, countries } = given;
  const { urlSetting, check } = PROVIDERS[provider];
  if (ctx.config.demo && !ctx.config[urlSetting]) {
    throw conflict("not_in_demo", "النسخة التجريبية لا تتصل بمزوّد رسائل، فلا يُضاف فيها حساب.");
  }
  const credential = credentialOf(given, (await findSmsGateway(ctx))?.account);
  const answer = await check?.(ctx.config, credential);
  if (answer && answer.kind !== "accepted") throw explainFailure(answer);

  await inTransaction(ctx, async (tx) => {
    // Saves take turns, as there may be no row to lock yet.
    await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext('sms gateway'))`);
    const before = await findSmsGateway(tx);
    const number = before?.number ?? (await addGatewayNumber(tx, GATEWAY_LABEL));
    const numberId = number.id;
    const reportToken = before?.account.reportToken ?? randomToken();
    await writeSmsAccount(tx, { ...given, credential, numberId, reportToken, anyHour: false });
    if (number.pauseReason) await resumeNumber(tx, null, numberId);
    const detail = { numberId, provider, sender, countries: countries.join(" ") };
    await recordAudit(tx, { action: "sms.saved", actor, detail });
    numberChanged(tx, number);
  });
}

/** One provider's credential is never shown to another. */
function credentialOf(given: SmsSettings, stored?: SmsAccount): string {
  const credential = given.credential || (stored?.provider === given.provider && stored.credential);
  if (credential) return credential;
  throw invalidField("credential", "credential_required", "أدخل مفتاح الحساب.");
}
