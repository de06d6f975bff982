import { isNull } from "drizzle-orm";
import { deliveriesTo } from "#server/messaging/channels/simulator/deliveries";
import { platformWayOf } from "#server/messaging/outbox/ways/way-of";
import type { Context } from "#server/platform/context";
import type { Reply } from "#server/platform/http/binding";
import type { DemoVia, listDemoMessages } from "#shared/routes/demo";
import { wholeList } from "#shared/routes/fields";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";

export async function listMessages(
  ctx: Context,
  phone: string,
): Promise<Reply<typeof listDemoMessages>> {
  const platforms = await ctx.db.select().from(numbers).where(isNull(numbers.hostId));
  const deliveries = await deliveriesTo(ctx, phone);
  return wholeList(
    deliveries.map((delivery) => ({
      ...delivery,
      via: viaOf(platforms.find(({ id }) => id === delivery.numberId)),
    })),
  );
}

function viaOf(platformNumber?: WhatsAppNumber): DemoVia {
  // The number of a deleted host has neither a host nor a phone.
  if (!platformNumber?.phone) return "own";
  const way = platformWayOf(platformNumber);
  return way === "own" ? "system" : way;
}
