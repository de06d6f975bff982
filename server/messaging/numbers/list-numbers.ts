import { and, isNotNull, ne } from "drizzle-orm";
import { limitsInForce } from "#server/messaging/outbox/pacing/limits";
import { ownedBy, readNumbers } from "#server/messaging/outbox/pacing/number-records";
import type { Context } from "#server/platform/context";
import type { List, Paging } from "#shared/routes/fields";
import { numbers } from "#shared/schema/numbers";
import { type ViewedNumber, viewNumber } from "./view-number.ts";

/** A host's WhatsApp numbers, or the system's. A link that was never completed is not among them. */
export async function listNumbers(
  ctx: Context,
  hostId: string | null,
  { limit, offset }: Paging,
): Promise<List<ViewedNumber>> {
  const listed = and(ownedBy(hostId), isNotNull(numbers.phone), ne(numbers.channel, "sms"));
  const records = await readNumbers(ctx, listed);
  const limits = await limitsInForce(ctx);
  const items = records.slice(offset, offset + limit).map((each) => viewNumber(ctx, each, limits));
  return { items, total: records.length };
}
