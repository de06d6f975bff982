import { setTimeout as sleep } from "node:timers/promises";
import { getHistoryMsg, type WAMessage, type WASocket } from "@whiskeysockets/baileys";
import type { ChannelEvent, ChannelListener } from "#server/messaging/manager/channel";
import type { Logger } from "#server/platform/log";
import { rememberTimers } from "../chat-timers.ts";
import { isPerson } from "../jids.ts";
import type { Keyring } from "../keys/keyring.ts";
import type { Network } from "../network.ts";
import { hearWhileDecrypting } from "../patches/hear-while-decrypting.ts";
import { rememberSecret } from "./edits.ts";
import { learnFromHistory } from "./history.ts";
import { readMessage, readTimer } from "./incoming.ts";

const RETRY_MS = 1000;

interface Parts {
  keyring: Keyring;
  network: Network;
  log: Logger;
  listener: ChannelListener;
}

/** Hands the messages of one socket to its listener, in order, before WhatsApp is told of them. */
export class InboundHandler {
  readonly #socket: WASocket;
  readonly #parts: Parts;
  /** The ids of messages that were handled while being decrypted, until Baileys reports them too. */
  readonly #handled = new Set<unknown>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(socket: WASocket, parts: Parts) {
    this.#socket = socket;
    this.#parts = parts;
    hearWhileDecrypting(socket, async (message) => {
      await this.#handle(message);
      this.#handled.add(message.key.id);
    });
    socket.ev.on("messages.upsert", ({ messages }) => {
      for (const message of messages) {
        if (!this.#handled.delete(message.key.id)) void this.#handleAcknowledged(message);
      }
    });
  }

  /** Resolves when all that has come so far has been dealt with. */
  async finish(): Promise<void> {
    await this.#queue;
  }

  /** For a copy fetched from the owner's phone. WhatsApp will not deliver it again, so we retry. */
  async #handleAcknowledged(message: WAMessage): Promise<void> {
    for (;;) {
      try {
        return await this.#handle(message);
      } catch (err) {
        if (!this.#socket.ws.isOpen) return this.#parts.log.error({ err }, "a message was lost");
        await sleep(RETRY_MS);
      }
    }
  }

  /** Rejects when the message could not be stored. */
  async #handle(message: WAMessage): Promise<void> {
    const { log, listener } = this.#parts;
    const history = message.key.fromMe && message.message && getHistoryMsg(message.message);
    // Later messages wait for its addresses. Sending need not, so it is not awaited here.
    if (history) {
      return void this.#inOrder(() => learnFromHistory(this.#socket, this.#parts, history)).catch(
        (err) => log.warn({ err }, "the phone's history could not be read"),
      );
    }
    await this.#inOrder(async () => {
      const event = await this.#read(message);
      if (event) await listener(event);
    }).catch((err: unknown) => {
      log.warn({ err }, "a message could not be stored yet");
      throw err;
    });
  }

  /** Null for a message that is not for the listener, or is malformed. */
  async #read(message: WAMessage): Promise<ChannelEvent | null> {
    const { keyring, log } = this.#parts;
    const { id, remoteJid: chat, fromMe } = message.key;
    if (!id || !isPerson(chat)) return null;
    try {
      const timer = readTimer(message);
      if (timer) await rememberTimers(keyring, new Map([[chat, timer]]));
      const event = await readMessage(this.#socket, keyring, message);
      const secret = message.message?.messageContextInfo?.messageSecret;
      if (event && secret?.length && !fromMe) await rememberSecret(keyring, { chat, id, secret });
      return event;
    } catch (err) {
      // A fault in the keys' storage closes the socket. Any other is the message's own.
      if (!this.#socket.ws.isOpen) throw err;
      log.warn({ err }, "a malformed message was dropped");
      return null;
    }
  }

  #inOrder(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => {});
    return done;
  }
}
