import { areJidsSameUser, type proto, type WASocket } from "@whiskeysockets/baileys";
import type { Receipt, SendResult } from "#server/messaging/manager/channel";
import { messageOf } from "#server/platform/errors";
import { wasThrownBeforeWriting } from "../patches/error-texts.ts";
import { firstContactToken } from "../patches/first-contact-token.ts";
import { onServerAck } from "../patches/raw-stanzas.ts";
import { reportingToken } from "../patches/reporting-token.ts";
import { openSessions } from "../patches/skip-dead-devices.ts";
import { describeLock, REACHOUT_LOCK } from "../restrictions.ts";
import type { Envelope } from "./recipient.ts";

const RETRY_MS = 5000;

export interface ReadyMessage {
  id: string;
  envelope: Envelope;
  content: proto.IMessage;
  /** The account's salt, from which a first-contact token is made. */
  salt?: Uint8Array;
}

interface Attempt {
  /** Baileys has it, so it can no longer be called back. */
  handedOver: boolean;
  ended: boolean;
  end(result: SendResult | Promise<SendResult>): void;
}

export function retryAfter(error: unknown): SendResult {
  return { outcome: "retry", afterMs: RETRY_MS, detail: messageOf(error) };
}

/** Opens a session with every living device of both parties. False when the recipient has none. */
export async function prepareDevices(socket: WASocket, from: string, to: string): Promise<boolean> {
  const own = [socket.user?.id, socket.user?.lid];
  const devices = await socket.getUSyncDevices([from, to], true, false);
  const jids = devices.map(({ jid }) => jid).filter((jid) => !own.includes(jid));
  if (!jids.some((jid) => areJidsSameUser(jid, to))) return false;
  await openSessions(socket, jids);
  return true;
}

/**
 * Sends messages over one socket and finds out how each ended. Baileys is done once it has
 * written to the socket, but only the server's acknowledgement makes a message `sent`.
 */
export class MessageSender {
  readonly #socket: WASocket;
  readonly #timeoutMs: number;
  readonly #attempts = new Map<string, Attempt>();
  /** Reported as `unknown`. An acknowledgement that still comes is passed on as a receipt. */
  readonly #overdue = new Set<string>();

  constructor(socket: WASocket, timeoutMs: number, onLateAck: (receipt: Receipt) => void) {
    this.#socket = socket;
    this.#timeoutMs = timeoutMs;
    onServerAck(socket, (id, error) => {
      if (this.#attempts.has(id)) return this.#attempts.get(id)?.end(this.#resultOf(error));
      if (!this.#overdue.delete(id)) return;
      // The look-up announces the lock to whoever follows restrictions.
      if (error === REACHOUT_LOCK) void describeLock(socket);
      onLateAck(
        error
          ? { messageId: id, status: "failed", reason: "rejected" }
          : { messageId: id, status: "sent" },
      );
    });
  }

  send(message: ReadyMessage): Promise<SendResult> {
    const { id } = message;
    const { promise, resolve } = Promise.withResolvers<SendResult>();
    const deadline = setTimeout(() => this.#giveUp(id, "timed out"), this.#timeoutMs);
    const attempt: Attempt = {
      handedOver: false,
      ended: false,
      end: (result) => {
        if (attempt.ended) return;
        attempt.ended = true;
        clearTimeout(deadline);
        this.#attempts.delete(id);
        resolve(result);
      },
    };
    this.#attempts.set(id, attempt);
    const { keys, creds } = this.#socket.authState;
    // Caught inside the transaction, so that the keys of a failed attempt are stored too.
    const relay = (): Promise<void> =>
      this.#relay(message, attempt).catch((error: unknown) => {
        if (!attempt.handedOver || wasThrownBeforeWriting(error)) attempt.end(retryAfter(error));
      });
    // If the keys cannot be stored the socket closes, which ends the attempt.
    keys.transaction(relay, creds.me?.id ?? "").catch(() => {});
    return promise;
  }

  /** Ends what is under way, once the socket has closed. */
  close(): void {
    for (const id of this.#attempts.keys()) this.#giveUp(id, "the connection closed");
  }

  #giveUp(id: string, why: string): void {
    const attempt = this.#attempts.get(id);
    if (attempt?.handedOver) this.#overdue.add(id);
    attempt?.end(attempt.handedOver ? { outcome: "unknown" } : retryAfter(why));
  }

  // Baileys would make the look-ups itself. Made first, their failure is known to have sent nothing.
  async #relay({ id, envelope, content, salt }: ReadyMessage, attempt: Attempt): Promise<void> {
    const socket = this.#socket;
    const { from, to, phoneJid, lid } = envelope;
    if (lid) await socket.signalRepository.lidMapping.storeLIDPNMappings([{ lid, pn: phoneJid }]);
    if (!(await prepareDevices(socket, from, to))) {
      const absent = (await socket.onWhatsApp(phoneJid))?.length === 0;
      return attempt.end(
        absent
          ? { outcome: "failed", reason: "not_on_whatsapp" }
          : retryAfter("the recipient has no devices"),
      );
    }
    const tokens = await Promise.all([
      reportingToken(content, { id, from, to }),
      lid && salt && to !== from ? firstContactToken(socket, lid, salt) : null,
    ]);
    if (attempt.ended) return;
    attempt.handedOver = true;
    await socket.relayMessage(to, content, {
      messageId: id,
      additionalAttributes: to === lid ? { peer_recipient_pn: phoneJid } : {},
      additionalNodes: tokens.filter((token) => token !== null),
    });
  }

  async #resultOf(error: string | undefined): Promise<SendResult> {
    if (!error) return { outcome: "sent" };
    if (error !== REACHOUT_LOCK) return { outcome: "failed", reason: "rejected", detail: error };
    return { outcome: "restricted", restriction: await describeLock(this.#socket) };
  }
}
