import { AsyncLocalStorage } from "node:async_hooks";
import {
  type BinaryNode,
  cleanMessage,
  decodeMessageNode,
  getBinaryNodeChildren,
  proto,
  unpadRandomMax16,
  type WAMessage,
  type WASocket,
} from "@whiskeysockets/baileys";
import type { Logger } from "../../platform/log.ts";
import type { ChannelEvent, ChannelListener } from "../channel.ts";
import { readMessage } from "./incoming.ts";

/**
 * Hears what people write to one socket, in order. Baileys reports a message only after it has
 * spent the key and told WhatsApp, when a crash would lose it for good. So the message is handed on
 * from inside its decryption: until it is stored, WhatsApp keeps it and the key still opens it.
 */
export class Ear {
  readonly #socket: WASocket;
  readonly #log: Logger;
  readonly #listener: ChannelListener;
  readonly #stanzas = new WeakMap<Uint8Array, BinaryNode>();
  /** Handed on already, and still to be reported by Baileys. */
  readonly #early = new Set<unknown>();
  #turn: Promise<unknown> = Promise.resolve();

  constructor(socket: WASocket, log: Logger, listener: ChannelListener) {
    this.#socket = socket;
    this.#log = log;
    // Bound, or whatever the listener starts would count as part of the keys' transaction.
    this.#listener = AsyncLocalStorage.bind(listener);
    socket.ws.prependListener("CB:message", (stanza: BinaryNode) => {
      for (const { content } of getBinaryNodeChildren(stanza, "enc")) {
        if (content instanceof Uint8Array) this.#stanzas.set(content, stanza);
      }
    });
    this.#hearWhileDecrypting();
    // What comes with no ciphertext of its own, such as a copy fetched from the owner's phone.
    socket.ev.on("messages.upsert", ({ messages }) => {
      for (const message of messages.filter(({ key }) => !this.#early.delete(key.id))) {
        this.#hear(message).catch((err) => log.error({ err }, "a message was not heard"));
      }
    });
  }

  /** Resolves when all that has come so far has been dealt with. */
  async finish(): Promise<void> {
    await this.#turn;
  }

  #hearWhileDecrypting(): void {
    const { signalRepository, authState, ws } = this.#socket;
    const decrypt = signalRepository.decryptMessage;
    // The lock is the one that sending takes, so that neither overwrites the other's ratchet.
    signalRepository.decryptMessage = (sealed) =>
      authState.keys.transaction(async () => {
        if (!ws.isOpen) throw new Error("the connection has closed");
        const padded = await decrypt(sealed);
        const stanza = this.#stanzas.get(sealed.ciphertext);
        if (stanza) await this.#hearOrHangUp(this.#unpack(stanza, padded));
        return padded;
      }, authState.creds.me?.id ?? "");
  }

  /** Hanging up is the only way to keep Baileys from acknowledging. */
  async #hearOrHangUp(message: WAMessage): Promise<void> {
    try {
      if (await this.#hear(message)) this.#early.add(message.key.id);
    } catch (err) {
      this.#log.warn({ err }, "a message could not be stored, and is left with WhatsApp");
      void this.#socket.end(new Error("a message could not be stored"));
      throw err;
    }
  }

  #unpack(stanza: BinaryNode, padded: Uint8Array): WAMessage {
    const { id = "", lid = "" } = this.#socket.user ?? {};
    const content = proto.Message.decode(unpadRandomMax16(padded));
    const { fullMessage } = decodeMessageNode(stanza, id, lid);
    fullMessage.message = content.deviceSentMessage?.message ?? content;
    cleanMessage(fullMessage, id, lid);
    return fullMessage;
  }

  #hear(message: WAMessage): Promise<ChannelEvent | null> {
    const heard = this.#turn.then(async () => {
      const event = await readMessage(this.#socket, message).catch((err: unknown) => {
        this.#log.error({ err }, "a message could not be read");
        return null;
      });
      if (event) await this.#listener(event);
      return event;
    });
    this.#turn = heard.catch(() => {});
    return heard;
  }
}
