import type { Context } from "../platform/context.ts";
import { AppError } from "../platform/errors.ts";
import { createLimiter } from "../platform/http/rate-limit.ts";
import { isSigned, readWebhook } from "../whatsapp/cloud/webhook.ts";
import { findCloudNumber } from "./find-cloud-number.ts";
import { hearMessage } from "./hear-message.ts";
import { hearStatus } from "./hear-status.ts";
import { noteHeard } from "./last-heard.ts";

interface Delivery {
  body: Buffer;
  signature: string;
  address: string;
}

const limitUnsigned = createLimiter("cloud-webhook", () => 60);

/**
 * Gives the same signals as a socket would. If any item fails, the rest are still heard and it
 * throws, so that Meta sends the batch again: hearing an item twice is harmless.
 */
export async function hearWebhook(ctx: Context, delivery: Delivery): Promise<void> {
  const cloud = await findCloudNumber(ctx);
  if (!cloud || !isSigned(delivery.body, delivery.signature, cloud.account.appSecret)) {
    await limitUnsigned(ctx, delivery.address);
    throw new AppError(401, "bad_signature", "توقيع الطلب غير صحيح.");
  }
  const { account, number } = cloud;
  await noteHeard(ctx, number.id);

  const { statuses, messages } = readWebhook(delivery.body, account.phoneNumberId);
  const failures: unknown[] = [];
  const keep = (error: unknown): void => void failures.push(error);
  for (const status of statuses) await hearStatus(ctx, number, status).catch(keep);
  for (const message of messages) await hearMessage(ctx, number, message).catch(keep);
  if (failures.length > 0) throw failures[0];
}
