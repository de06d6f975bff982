import { LRUCache } from "lru-cache";
import type { Channel, ChannelListener } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { DAY } from "#shared/basics/dates";
import { deleteKeyring } from "./keys/keyring.ts";
import type { Uploads } from "./sending/compose.ts";
import { createRefusalHandler } from "./version/outdated-numbers.ts";
import { versionToAnnounce } from "./version/version.ts";

export interface BaileysOptions {
  /** How long a message may take from its first look-up to WhatsApp's acknowledgement. */
  sendTimeoutMs?: number;
}

/** WhatsApp as a linked device, through the unofficial Baileys library. */
export function createBaileysChannel(
  ctx: Context,
  { sendTimeoutMs = 30_000 }: BaileysOptions = {},
): Channel {
  // Held here so that an upload outlives a reconnect.
  const uploads: Uploads = new LRUCache({ max: 2000, ttl: 7 * DAY });
  const handleRefusal = createRefusalHandler(ctx);
  return {
    kind: "baileys",
    async connect(numberId, report) {
      // Baileys is slow to load and large, and only a process that holds a number needs it.
      const { openConnection } = await import("./connection.ts");
      // Fixed for this connection, so that a 405 is laid to the version that it announced.
      const version = await versionToAnnounce(ctx);
      const listener: ChannelListener = (event) => {
        if (event.type !== "closed" || event.reason !== "outdated") return report(event);
        handleRefusal(numberId, version)
          .then((reason) => report({ ...event, reason }))
          .catch((err: unknown) => ctx.log.error({ err, numberId }, "a channel's listener failed"));
      };
      return openConnection(ctx, { numberId, version, listener, uploads, sendTimeoutMs });
    },
    forget: (numberId) => deleteKeyring(ctx, numberId),
  };
}
