import { isSigned, readWebhook } from "#server/messaging/channels/cloud/webhook";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { createLimiter } from "#server/platform/http/rate-limit";
import { findCloudNumber } from "./find-cloud-number.ts";
import { recordWebhookTime } from "./last-webhook.ts";
import { receiveMessage } from "./receive-message.ts";
import { receiveStatus } from "./receive-status.ts";
import { receiveTemplateUpdate } from "./receive-template-update.ts";

interface Delivery {
  body: Buffer;
  signature: string;
  address: string;
}

const limitUnsigned = createLimiter("cloud-webhook", () => 60);

/**
 * Emits the same signals as a socket would. If an item fails, it handles the rest and then throws,
 * so that Meta sends the batch again. Handling an item twice is harmless.
 */
export async function receiveWebhook(ctx: Context, delivery: Delivery): Promise<void> {
  const cloud = await findCloudNumber(ctx);
  if (!cloud || !isSigned(delivery.body, delivery.signature, cloud.account.appSecret)) {
    await limitUnsigned(ctx, delivery.address);
    throw new AppError(401, "bad_signature", "توقيع الطلب غير صحيح.");
  }
  const { account, number } = cloud;
  await recordWebhookTime(ctx, number.id);

  const { statuses, messages, templates } = readWebhook(delivery.body, account);
  const failures: unknown[] = [];
  const keep = (error: unknown): void => void failures.push(error);
  for (const update of templates) await receiveTemplateUpdate(ctx, account, update).catch(keep);
  for (const status of statuses) await receiveStatus(ctx, number, status).catch(keep);
  for (const message of messages) await receiveMessage(ctx, number, message).catch(keep);
  if (failures.length > 0) throw failures[0];
}
