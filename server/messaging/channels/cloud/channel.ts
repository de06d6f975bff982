import { LRUCache } from "lru-cache";
import type { Channel } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { DAY } from "#shared/basics/dates";
import { socketlessChannel } from "../socketless-channel.ts";
import { readCloudAccount, writeCloudAccount } from "./account.ts";
import { RETRY_MS, sendMessage, type Uploads } from "./send-message.ts";

/** Meta's official Cloud API. */
export function createCloudChannel(ctx: Context): Channel {
  // Meta keeps an upload for 30 days.
  const uploads: Uploads = new LRUCache({ max: 2000, ttl: 25 * DAY });
  return socketlessChannel({
    kind: "cloud",
    retryMs: RETRY_MS,
    readAccount: () => readCloudAccount(ctx),
    deleteAccount: () => writeCloudAccount(ctx, null),
    phoneOf: (account) => account.phone,
    send: (account, message) => sendMessage(ctx, account, message, uploads),
  });
}
