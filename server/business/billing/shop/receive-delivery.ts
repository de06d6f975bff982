import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { enqueue } from "#server/platform/jobs";
import { shopDeliveries } from "#shared/schema/billing";
import { isSigned, refuseUnsigned } from "../signatures.ts";
import { processDelivery } from "./process-delivery.ts";
import { shopSecret } from "./shop-settings.ts";

interface Delivery {
  body: Buffer;
  signature: string;
  shop: string;
  topic: string;
  address: string;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };

/** WooCommerce decodes these HTML entities in its secret, once, before signing with it. */
function asWooCommerceSigns(secret: string): string {
  return secret.replace(
    /&(?:(amp|lt|gt|quot)|#0*(34|38|39|60|62)|#x0*(22|26|27|3c|3e));/gi,
    (entity, name, decimal, hex) =>
      name
        ? (ENTITIES[name] ?? entity)
        : String.fromCharCode(decimal ? Number(decimal) : Number.parseInt(hex, 16)),
  );
}

/** WooCommerce never retries, so every signed body is stored first and processed by a job. */
export async function receiveDelivery(
  ctx: Context,
  { body, signature, shop, topic, address }: Delivery,
): Promise<void> {
  const isPing = signature === "" && body.length < 40 && /^webhook_id=\d+$/.test(body.toString());
  if (isPing) return;
  const secret = await shopSecret(ctx);
  if (![secret, asWooCommerceSigns(secret)].some((key) => isSigned(body, key, signature))) {
    await refuseUnsigned(ctx, address);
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
