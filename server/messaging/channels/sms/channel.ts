import type { Channel, Connection } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { messageOf } from "#server/platform/errors";
import { readSmsAccount, type SmsAccount, writeSmsAccount } from "./account.ts";
import { RETRY_MS, sendMessage } from "./send-message.ts";

/** A gateway has no phone. Its row holds this instead, since a row with none is a link not yet made. */
export const GATEWAY_LABEL = "SMS";

/**
 * An SMS gateway. There is no socket: a connection only sends, and delivery reports arrive in
 * whichever process serves their address.
 */
export function createSmsChannel(ctx: Context): Channel {
  return {
    kind: "sms",
    async connect(numberId, listener) {
      const account = await accountOf(ctx, numberId);
      const firstEvent = setImmediate(() =>
        listener(
          account
            ? { type: "open", phone: GATEWAY_LABEL }
            : { type: "closed", reason: "logged_out" },
        ),
      );
      return connectionTo(ctx, numberId, () => clearImmediate(firstEvent));
    },
    async forget(numberId) {
      if (await accountOf(ctx, numberId)) await writeSmsAccount(ctx, null);
    },
  };
}

async function accountOf(ctx: Context, numberId: string): Promise<SmsAccount | null> {
  const account = await readSmsAccount(ctx);
  return account?.numberId === numberId ? account : null;
}

function connectionTo(ctx: Context, numberId: string, onClose: () => void): Connection {
  let closed = false;
  const close = async (): Promise<void> => {
    closed = true;
    onClose();
  };
  return {
    requestPairingCode: () => Promise.reject(new Error("an SMS gateway is not paired")),
    isOnWhatsApp: async () => undefined,
    showTyping: async () => {},
    ping: async () => {},
    async send(message) {
      try {
        // Read each time, so that a new credential or sender takes effect at once.
        const account = !closed && (await accountOf(ctx, numberId));
        if (!account) throw new Error("the gateway is not connected");
        return await sendMessage(ctx, account, message);
      } catch (error) {
        return { outcome: "retry", afterMs: RETRY_MS, detail: messageOf(error) };
      }
    },
    logout: close,
    close,
  };
}
