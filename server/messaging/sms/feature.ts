import type { Feature } from "#server/platform/feature";
import { addressOf } from "#server/platform/http/address";
import { handle, handleAction } from "#server/platform/http/binding";
import * as contract from "#shared/routes/sms";
import { describeGateway } from "./describe-gateway.ts";
import { receiveReport } from "./receive-report.ts";
import { saveGateway } from "./save-gateway.ts";
import { sendTestSms } from "./send-test-sms.ts";

/** The admin's settings for the SMS channel, and its delivery reports. */
export const smsFeature: Feature = {
  routes: [
    handle(contract.getSms, async ({ ctx }) => ({ gateway: await describeGateway(ctx) })),
    handleAction(contract.saveSms, ({ ctx, actor, input }) => saveGateway(ctx, actor, input)),
    handleAction(contract.testSms, ({ ctx, actor, input }) => sendTestSms(ctx, actor, input.phone)),
    handleAction(contract.hearSmsReport, ({ ctx, input, bytes, request }) =>
      receiveReport(ctx, { token: input.token, body: bytes, address: addressOf(request) }),
    ),
  ],
};
