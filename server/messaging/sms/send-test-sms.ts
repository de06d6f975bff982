import { recordAudit } from "#server/ledger/audit/record-audit";
import { findSmsGateway } from "#server/messaging/channels/sms/account";
import { submit } from "#server/messaging/channels/sms/submit";
import type { Context } from "#server/platform/context";
import { conflict, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { requirePhone } from "#server/platform/require-phone";
import { randomToken } from "#server/platform/secrets";
import { smsReaches } from "#shared/messaging/sms/rules";
import { explainFailure } from "./explain-failure.ts";

/**
 * Goes straight to the gateway, past the outbox, so that the admin reads its answer at once. It has
 * a link, because operators drop a message whose host name they have not approved.
 */
export async function sendTestSms(ctx: Context, actor: Actor, written: string): Promise<void> {
  const phone = requirePhone(written);
  const account = (await findSmsGateway(ctx))?.account;
  if (!account) throw conflict("sms_not_set_up", "أدخل بيانات مزوّد الرسائل واحفظها أولًا.");
  if (!smsReaches(account, phone)) {
    throw invalidField("phone", "sms_cannot_reach", "أدخل رقم جوال في إحدى الدول التي اخترتها.");
  }
  await recordAudit(ctx, { action: "sms.tested", actor, detail: { provider: account.provider } });
  const text = `رسالة تجريبية من ${ctx.config.BRAND_NAME}\n${ctx.config.PUBLIC_URL}`;
  const answer = await submit(ctx, account, { id: randomToken(), phone, kind: "test", text });
  if (answer.kind !== "accepted") throw explainFailure(answer);
}
