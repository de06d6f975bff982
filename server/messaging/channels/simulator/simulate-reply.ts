import { randomUUID } from "node:crypto";
import { and, desc, eq, ne } from "drizzle-orm";
import { openWindow } from "#server/messaging/channels/cloud/contacts";
import type { IncomingMessage } from "#server/messaging/manager/channel";
import { publishEvent } from "#server/messaging/manager/publish-event";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { CAPABILITIES } from "#shared/messaging/channels";
import { numbers } from "#shared/schema/numbers";
import { simulatorDeliveries } from "#shared/schema/simulator";

export interface SimulatedReply
  extends Partial<
    Pick<IncomingMessage, "id" | "quotedId" | "fromOwner" | "button" | "editOf" | "reaction">
  > {
  /** The other party of the chat, also when the number's owner is the one typing. */
  from: string;
  text: string;
  /** By default the number that last wrote to `from` on WhatsApp, and 404 when none has. */
  numberId?: string;
}

/** The message is stored by the time this returns. It is read and answered after a pause. */
export async function simulateReply(ctx: Context, reply: SimulatedReply): Promise<void> {
  const { from, numberId, id = randomUUID(), fromOwner = false, ...said } = reply;
  const lastWriter = ctx.db
    .select({ id: simulatorDeliveries.numberId })
    .from(simulatorDeliveries)
    .innerJoin(numbers, eq(numbers.id, simulatorDeliveries.numberId))
    .where(and(eq(simulatorDeliveries.phone, from), ne(numbers.channel, "sms")))
    .orderBy(desc(simulatorDeliveries.position))
    .limit(1);
  const number = found(
    await ctx.db
      .select({ id: numbers.id, hostId: numbers.hostId, channel: numbers.channel })
      .from(numbers)
      .where(eq(numbers.id, numberId ?? lastWriter)),
    "لم تصل إلى هذا الجوال رسالة واتساب يردّ عليها.",
  );
  const message = { ...said, id, phone: from, fromOwner, at: ctx.clock.now() };
  if (CAPABILITIES[number.channel].needsTemplates) await openWindow(ctx, from, message.at);
  await publishEvent(ctx, number, { type: "message", message });
}
