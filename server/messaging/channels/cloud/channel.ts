import { LRUCache } from "lru-cache";
import type { Channel, Connection } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { messageOf } from "#server/platform/errors";
import { DAY } from "#shared/basics/dates";
import { type CloudAccount, readCloudAccount, writeCloudAccount } from "./account.ts";
import { RETRY_MS, sendMessage, type Uploads } from "./send-message.ts";

/**
 * Meta's official Cloud API. There is no socket: a connection only sends, and receipts and replies
 * arrive through the webhook, in whichever process serves it.
 */
export function createCloudChannel(ctx: Context): Channel {
  // Meta keeps an upload for 30 days.
  const uploads: Uploads = new LRUCache({ max: 2000, ttl: 25 * DAY });
  return {
    kind: "cloud",
    async connect(numberId, listener) {
      const account = await accountOf(ctx, numberId);
      const firstEvent = setImmediate(() =>
        listener(
          account
            ? { type: "open", phone: account.phone }
            : { type: "closed", reason: "logged_out" },
        ),
      );
      return connectionTo(ctx, numberId, uploads, () => clearImmediate(firstEvent));
    },
    async forget(numberId) {
      if (await accountOf(ctx, numberId)) await writeCloudAccount(ctx, null);
    },
  };
}

async function accountOf(ctx: Context, numberId: string): Promise<CloudAccount | null> {
  const account = await readCloudAccount(ctx);
  return account?.numberId === numberId ? account : null;
}

function connectionTo(
  ctx: Context,
  numberId: string,
  uploads: Uploads,
  onClose: () => void,
): Connection {
  let closed = false;
  const close = async (): Promise<void> => {
    closed = true;
    onClose();
  };
  return {
    requestPairingCode: () => Promise.reject(new Error("a Cloud API number is not paired")),
    isOnWhatsApp: async () => undefined,
    // Meta shows typing only in answer to a message, and there is no socket to ping.
    showTyping: async () => {},
    ping: async () => {},
    async send(message) {
      try {
        // Read each time, so that a new token or template name takes effect at once.
        const account = !closed && (await accountOf(ctx, numberId));
        if (!account) throw new Error("the number is not connected");
        return await sendMessage(ctx, account, message, uploads);
      } catch (error) {
        return { outcome: "retry", afterMs: RETRY_MS, detail: messageOf(error) };
      }
    },
    logout: close,
    close,
  };
}
