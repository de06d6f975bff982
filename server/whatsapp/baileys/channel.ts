import { LRUCache } from "lru-cache";
import { DAY } from "../../../shared/dates.ts";
import type { Context } from "../../platform/context.ts";
import type { Channel } from "../channel.ts";
import type { Uploads } from "./compose.ts";
import { deleteKeyring } from "./keyring.ts";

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
  return {
    kind: "baileys",
    async connect(numberId, listener) {
      // Baileys is slow to load and large, and only a process that holds a number needs it.
      const { openConnection } = await import("./connection.ts");
      return openConnection(ctx, { numberId, listener, uploads, sendTimeoutMs });
    },
    forget: (numberId) => deleteKeyring(ctx, numberId),
  };
}
