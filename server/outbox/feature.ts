import type { Context } from "../platform/context.ts";
import type { Feature } from "../platform/feature.ts";
import { on } from "../platform/signals.ts";
import type { Channel } from "../whatsapp/channel.ts";
import { WhatsAppManager } from "../whatsapp/manager/whatsapp-manager.ts";
import { numberDropped, numberRestricted, receiptHeard } from "../whatsapp/signals.ts";
import { pauseNumber } from "./pause-number.ts";
import { wakeSenders } from "./queue-messages.ts";
import { recordReceipt } from "./record-receipt.ts";
import type { LoadAttachment } from "./sender/deliver-message.ts";
import { Dispatcher } from "./sender/dispatcher.ts";

interface OutboxParts {
  channels: ((ctx: Context) => Channel)[];
  loadAttachment: LoadAttachment;
}

export function outboxFeature({ channels, loadAttachment }: OutboxParts): Feature {
  return {
    listeners: [
      on(receiptHeard, (ctx, { number, receipt }) => recordReceipt(ctx, number.id, receipt)),
      on(numberRestricted, (ctx, { number, restriction }) =>
        pauseNumber(ctx, number.id, restriction),
      ),
      on(numberDropped, async (ctx, { number }) => wakeSenders(ctx, number.hostId)),
    ],
    async work(ctx) {
      const dispatcher = new Dispatcher(ctx, loadAttachment);
      const manager = new WhatsAppManager(
        ctx,
        channels.map((create) => create(ctx)),
        (openNumber) => dispatcher.serve(openNumber),
      );
      dispatcher.start();
      manager.start();
      return async () => {
        await manager.stop();
        await dispatcher.stop();
      };
    },
  };
}
