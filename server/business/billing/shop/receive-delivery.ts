import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { enqueue } from "#server/platform/jobs";
import { shopDeliveries } from "#shared/schema/billing";
import { badSignature, isSigned, limitUnsigned } from "../signatures.ts";
import { decodeEntities } from "./decode-entities.ts";
import { processDelivery } from "./process-delivery.ts";
import { recordRefusal } from "./refusals.ts";
import { shopSecret } from "./shop-settings.ts";

interface Delivery {
  body: Buffer;
  signature: string;
  shop: string;
  topic: string;
  address: string;
}

/** WooCommerce never retries, so every signed body is stored first and processed by a job. */
export async function receiveDelivery(
  ctx: Context,
  { body, signature, shop, topic, address }: Delivery,
): Promise<void> {
  const isPing = signature === "" && body.length < 40 && /^webhook_id=\d+$/.test(body.toString());
  if (isPing) return;
  const secret = await shopSecret(ctx);
  // WooCommerce decodes the entities in its secret before it signs with it.
  if (![secret, decodeEntities(secret)].some((key) => isSigned(body, key, signature))) {
    await limitUnsigned(ctx, address);
    // The shop signs whatever its secret is, so a request with no signature is not the shop's.
    if (signature) await recordRefusal(ctx);
    throw badSignature();
  }

  const row = {
    shop: shop.slice(0, 300),
    topic: topic.slice(0, 60),
    body: ctx.secrets.seal("shop-delivery", body.toString()),
    receivedAt: ctx.clock.now(),
  };
  await inTransaction(ctx, async (tx) => {
    const { id } = only(
      await tx.db.insert(shopDeliveries).values(row).returning({ id: shopDeliveries.id }),
    );
    await enqueue(tx, processDelivery, { id });
  });
}
