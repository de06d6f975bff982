import { publishEvent } from "#server/messaging/manager/publish-event";
import type { Context } from "#server/platform/context";
import type { MessageKind } from "#shared/basics/domain";
import { simulatorDeliveries } from "#shared/schema/simulator";

interface SimulatedSms {
  id: string;
  numberId: string;
  sender: string;
  phone: string;
  kind: MessageKind;
  text: string;
}

/** The SMS arrives, whether or not the phone has WhatsApp, and its delivery is reported. */
export async function simulateSms(ctx: Context, sms: SimulatedSms): Promise<void> {
  const { id, numberId, sender, phone, kind, text } = sms;
  await ctx.db.insert(simulatorDeliveries).values({
    wireId: id,
    numberId,
    connection: 0,
    fromPhone: sender,
    phone,
    kind,
    sealedText: ctx.secrets.seal("simulator", text),
    at: ctx.clock.now(),
  });
  const receipt = { messageId: id, status: "delivered" } as const;
  await publishEvent(ctx, { id: numberId, hostId: null }, { type: "receipt", receipt });
}
