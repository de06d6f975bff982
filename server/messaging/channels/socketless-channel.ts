import type { Channel, Connection } from "#server/messaging/manager/channel";
import { messageOf } from "#server/platform/errors";

/** A service that is called over HTTP, with which the platform has one account. */
interface Provider<Account> {
  kind: Channel["kind"];
  /** How long a message waits when it could not even be offered to the service. */
  retryMs: number;
  readAccount(): Promise<Account | null>;
  deleteAccount(): Promise<void>;
  phoneOf(account: Account): string;
  send(account: Account, ...args: Parameters<Connection["send"]>): ReturnType<Connection["send"]>;
}

/** Its connections only send. Receipts and replies arrive in whichever process serves their address. */
export function socketlessChannel<Account extends { numberId: string }>(
  provider: Provider<Account>,
): Channel {
  async function accountOf(numberId: string): Promise<Account | null> {
    const account = await provider.readAccount();
    return account?.numberId === numberId ? account : null;
  }

  function connectionTo(numberId: string, onClose: () => void): Connection {
    let closed = false;
    const close = async (): Promise<void> => {
      closed = true;
      onClose();
    };
    return {
      requestPairingCode: () =>
        Promise.reject(new Error(`a number of the ${provider.kind} channel is not paired`)),
      isOnWhatsApp: async () => undefined,
      // Meta shows typing only in answer to a message, and SMS has none.
      showTyping: async () => {},
      ping: async () => {},
      async send(message) {
        try {
          // Read each time, so that a new credential, sender or template takes effect at once.
          const account = !closed && (await accountOf(numberId));
          if (!account) throw new Error("the number is not connected");
          return await provider.send(account, message);
        } catch (error) {
          return { outcome: "retry", afterMs: provider.retryMs, detail: messageOf(error) };
        }
      },
      logout: close,
      close,
    };
  }

  return {
    kind: provider.kind,
    async connect(numberId, listener) {
      const account = await accountOf(numberId);
      const firstEvent = setImmediate(() =>
        listener(
          account
            ? { type: "open", phone: provider.phoneOf(account) }
            : { type: "closed", reason: "logged_out" },
        ),
      );
      return connectionTo(numberId, () => clearImmediate(firstEvent));
    },
    async forget(numberId) {
      if (await accountOf(numberId)) await provider.deleteAccount();
    },
  };
}
