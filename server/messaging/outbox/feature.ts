import type { Channel } from "#server/messaging/manager/channel";
import {
  numberDropped,
  numberRestricted,
  officialOfferChanged,
  receiptHeard,
} from "#server/messaging/manager/signals";
import { WhatsAppManager } from "#server/messaging/manager/whatsapp-manager";
import type { Context } from "#server/platform/context";
import type { Feature } from "#server/platform/feature";
import { on } from "#server/platform/signals";
import { releaseDeferred } from "./messages/defer-message.ts";
import { wakeSenders } from "./messages/queue-messages.ts";
import { recordReceipt } from "./messages/record-receipt.ts";
import type { LoadAttachment } from "./sender/deliver-message.ts";
import { Dispatcher } from "./sender/dispatcher.ts";
import { pauseNumber } from "./sender/pause-number.ts";
import { wakePlanner } from "./ways/channel-settings.ts";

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
      on(officialOfferChanged, async (ctx, { widened }) => widened && releaseDeferred(ctx)),
      on(officialOfferChanged, async (ctx) => wakePlanner(ctx)),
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
