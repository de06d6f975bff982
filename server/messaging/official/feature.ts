import { sweepCloudRecords } from "#server/messaging/channels/cloud/sweep";
import { forbidden } from "#server/platform/errors";
import type { Feature } from "#server/platform/feature";
import { addressOf } from "#server/platform/http/address";
import { handle, handleAction } from "#server/platform/http/binding";
import { sameSecret } from "#server/platform/secrets";
import { DONE } from "#shared/routes/fields";
import * as contract from "#shared/routes/official";
import { describeCloud, verifyTokenOf } from "./describe-cloud.ts";
import { nameTemplate } from "./name-template.ts";
import { receiveWebhook } from "./receive-webhook.ts";
import { repeatSetUp } from "./repeat-set-up.ts";
import { saveCredentials } from "./save-credentials.ts";
import { sendTestMessage } from "./send-test-message.ts";
import { setUpNumber } from "./set-up-number.ts";

/** The admin's settings for the official channel, and its webhook. */
export const officialFeature: Feature = {
  routes: [
    handle(contract.getCloud, ({ ctx }) => describeCloud(ctx)),
    handleAction(contract.saveCloud, ({ ctx, actor, input }) => saveCredentials(ctx, actor, input)),
    handleAction(contract.setUpCloud, ({ ctx }) => repeatSetUp(ctx)),
    handleAction(contract.nameCloudTemplate, ({ ctx, actor, input }) =>
      nameTemplate(ctx, actor, input.template, input.name),
    ),
    handleAction(contract.testCloud, ({ ctx, actor, input }) => sendTestMessage(ctx, actor, input)),
    handle(contract.verifyCloudWebhook, async ({ ctx, input, response }) => {
      const known = sameSecret(input["hub.verify_token"], verifyTokenOf(ctx));
      if (!known || input["hub.mode"] !== "subscribe") {
        throw forbidden("wrong_verify_token", "رمز التحقق من العنوان غير صحيح.");
      }
      response.type("text/plain").send(input["hub.challenge"]);
    }),
    handle(contract.hearCloudWebhook, async ({ ctx, bytes, request }) => {
      const signature = request.get("x-hub-signature-256") ?? "";
      await receiveWebhook(ctx, { body: bytes, signature, address: addressOf(request) });
      return DONE;
    }),
  ],
  jobs: [setUpNumber, sweepCloudRecords],
};
