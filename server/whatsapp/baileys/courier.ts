import {
  areJidsSameUser,
  type BinaryNode,
  jidNormalizedUser,
  type proto,
  type WASocket,
} from "@whiskeysockets/baileys";
import { messageOf } from "../../platform/errors.ts";
import type { Receipt, SendResult } from "../channel.ts";
import { describeLock, REACHOUT_LOCK } from "./restrictions.ts";

/** All that Baileys throws only before it writes. After any other error the message may have left. */
const THROWN_BEFORE_WRITING = ["All encryptions failed", "Connection Closed"];
const RETRY_MS = 5000;

interface Attempt {
  /** Baileys has it, so it can no longer be called back. */
  handedOver: boolean;
  ended: boolean;
  end(result: SendResult | Promise<SendResult>): void;
}

export function retryAfter(error: unknown): SendResult {
  return { outcome: "retry", afterMs: RETRY_MS, detail: messageOf(error) };
}

/**
 * Carries messages over one socket and finds out how each ended. Baileys is done once it has
 * written to the socket, but only the server's acknowledgement makes a message `sent`.
 */
export class Courier {
  readonly #socket: WASocket;
  readonly #timeoutMs: number;
  readonly #attempts = new Map<string, Attempt>();
  /** Reported as `unknown`. An acknowledgement that still comes is passed on as a receipt. */
  readonly #overdue = new Set<string>();

  constructor(socket: WASocket, timeoutMs: number, onLateAck: (receipt: Receipt) => void) {
    this.#socket = socket;
    this.#timeoutMs = timeoutMs;
    socket.ws.on("CB:ack,class:message", ({ attrs: { id = "", error } }: BinaryNode) => {
      if (this.#attempts.has(id)) return this.#attempts.get(id)?.end(this.#verdict(error));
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

  carry(id: string, jid: string, content: proto.IMessage): Promise<SendResult> {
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
    this.#relay(id, jid, content, attempt).catch((error: unknown) => {
      // Keys are stored after the write, so an acknowledgement may yet follow this error.
      if (attempt.handedOver && !THROWN_BEFORE_WRITING.includes(messageOf(error))) return;
      attempt.end(retryAfter(error));
    });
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
  async #relay(id: string, jid: string, content: proto.IMessage, attempt: Attempt): Promise<void> {
    const socket = this.#socket;
    const me = socket.user?.id;
    if (!me) throw new Error("the number is not linked");
    await socket.authState.keys.transaction(async () => {
      const devices = await socket.getUSyncDevices([jidNormalizedUser(me), jid], true, false);
      const jids = devices.map((device) => device.jid);
      if (!jids.some((device) => areJidsSameUser(device, jid))) {
        const absent = (await socket.onWhatsApp(jid))?.length === 0;
        return attempt.end(
          absent
            ? { outcome: "failed", reason: "not_on_whatsapp" }
            : retryAfter("the recipient has no devices"),
        );
      }
      await socket.assertSessions(jids, false);
      if (attempt.ended) return;
      attempt.handedOver = true;
      await socket.relayMessage(jid, content, { messageId: id });
    }, me);
  }

  async #verdict(error: string | undefined): Promise<SendResult> {
    if (!error) return { outcome: "sent" };
    if (error !== REACHOUT_LOCK) return { outcome: "failed", reason: "rejected", detail: error };
    return { outcome: "restricted", restriction: await describeLock(this.#socket) };
  }
}
