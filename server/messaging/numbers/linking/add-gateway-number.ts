import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";

/** An SMS gateway needs no linking, and has no duties: it takes only what is routed to it. */
export async function addGatewayNumber(tx: Context, label: string): Promise<WhatsAppNumber> {
  const row = { channel: "sms", status: "connecting", createdAt: tx.clock.now() } as const;
  return only(
    await tx.db
      .insert(numbers)
      .values({ ...row, phone: label })
      .returning(),
  );
}
