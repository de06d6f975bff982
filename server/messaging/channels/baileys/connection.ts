import {
  type AuthenticationState,
  generateMessageIDV2,
  jidNormalizedUser,
  proto,
  S_WHATSAPP_NET,
  type WAMessageKey,
  type WASocket,
} from "@whiskeysockets/baileys";
import type {
  ChannelEvent,
  ChannelListener,
  Connection,
  OutgoingMessage,
  SendResult,
} from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import type { Logger } from "#server/platform/log";
import { within } from "#server/platform/waiting";
import { expiryFor } from "./chat-timers.ts";
import { closeReason } from "./close-reason.ts";
import { jidOf, lookUpPhone, ownAddressLike, phoneOf } from "./jids.ts";
import { isPaired, readAuthState, saveCreds } from "./keys/auth-state.ts";
import { type Keyring, takeKeyring } from "./keys/keyring.ts";
import { networkOf } from "./network.ts";
import { endSocket } from "./patches/close-deaf-socket.ts";
import { requestConfirmedPairingCode } from "./patches/confirm-pairing-code.ts";
import { onAnyFrame, onReceipt } from "./patches/raw-stanzas.ts";
import { followQrCodes } from "./patches/refresh-qr-secret.ts";
import { createUploader } from "./patches/renew-media-hosts.ts";
import { InboundHandler } from "./receiving/inbound-handler.ts";
import { readReceipts } from "./receiving/incoming.ts";
import { followRestrictions } from "./restrictions.ts";
import { followSalt, readSalt } from "./salt.ts";
import { compose, composePin, type Uploader, type Uploads } from "./sending/compose.ts";
import {
  MessageSender,
  prepareDevices,
  type ReadyMessage,
  retryAfter,
} from "./sending/message-sender.ts";
import { readAhead } from "./sending/read-ahead.ts";
import {
  type Envelope,
  envelopeFor,
  lookUpRecipient,
  type Recipient,
} from "./sending/recipient.ts";
import { type SentCopies, sentCopiesOf } from "./sending/sent-copies.ts";
import { openSocket } from "./socket.ts";

interface ConnectionOptions {
  numberId: string;
  version: string;
  listener: ChannelListener;
  uploads: Uploads;
  sendTimeoutMs: number;
}

const QUERY_MS = 15_000;

export async function openConnection(
  ctx: Context,
  options: ConnectionOptions,
): Promise<Connection> {
  const keyring = await takeKeyring(ctx, options.numberId);
  return new BaileysConnection(ctx, options, keyring, await readAuthState(keyring));
}

class BaileysConnection implements Connection {
  readonly #ctx: Context;
  readonly #listener: ChannelListener;
  readonly #log: Logger;
  readonly #keyring: Keyring;
  readonly #copies: SentCopies;
  readonly #socket: WASocket;
  readonly #uploader: Uploader;
  readonly #sender: MessageSender;
  readonly #inbound: InboundHandler;
  readonly #closed = Promise.withResolvers<void>();
  /** The addresses that WhatsApp gave for the phone last checked. */
  #checked?: { phone: string; recipient: Recipient };
  #heardAt = performance.now();
  #open = false;
  #leaving = false;

  constructor(
    ctx: Context,
    options: ConnectionOptions,
    keyring: Keyring,
    auth: AuthenticationState,
  ) {
    const { numberId, version, listener, uploads, sendTimeoutMs } = options;
    const log = ctx.log.child({ numberId });
    const network = networkOf(ctx.config, numberId);
    const socket = openSocket(log, {
      url: ctx.config.WHATSAPP_WS_URL,
      version,
      network,
      auth,
      getMessage: (key) => this.#prepareResend(key),
    });
    this.#ctx = ctx;
    this.#listener = listener;
    this.#log = log;
    this.#keyring = keyring;
    this.#copies = sentCopiesOf(ctx, numberId);
    this.#socket = socket;
    this.#uploader = { numberId, uploads, upload: createUploader(socket) };
    this.#sender = new MessageSender(socket, sendTimeoutMs, (receipt) =>
      this.#emit({ type: "receipt", receipt }),
    );
    this.#inbound = new InboundHandler(socket, { keyring, network, log, listener });
    followSalt(socket, { keyring, network, log });
    this.#listen();
  }

  requestPairingCode(phone: string): Promise<string> {
    // Baileys would overwrite the linked account's address with this phone.
    if (isPaired(this.#socket.authState.creds)) return Promise.reject(new Error("already linked"));
    return requestConfirmedPairingCode(this.#socket, phone.slice(1));
  }

  async isOnWhatsApp(phone: string): Promise<boolean | undefined> {
    const lookUp = within(QUERY_MS, lookUpRecipient(this.#socket, phone));
    const recipient = await lookUp.catch(() => undefined);
    this.#checked = recipient ? { phone, recipient } : undefined;
    return recipient === undefined ? undefined : recipient !== null;
  }

  async showTyping(phone: string): Promise<void> {
    await this.#envelopeFor(phone)
      .then(({ to }) => this.#socket.sendPresenceUpdate("composing", to))
      // If the socket is down, the message that follows will say so.
      .catch(() => {});
  }

  async send(message: OutgoingMessage): Promise<SendResult> {
    if (!this.#open) return retryAfter("the number is not connected");
    let ready: ReadyMessage;
    let expiry: proto.IContextInfo | undefined;
    try {
      const envelope = await this.#envelopeFor(message.phone);
      await readAhead(this.#socket, this.#keyring, envelope);
      expiry = await expiryFor(this.#keyring, envelope);
      const content = await compose(this.#uploader, message, expiry);
      ready = { id: message.id, envelope, content, salt: await readSalt(this.#keyring) };
    } catch (error) {
      return retryAfter(error);
    }
    const phone = phoneOf(ready.envelope.phoneJid) ?? message.phone;
    const [result] = await Promise.all([
      this.#sender.send(ready),
      this.#copies
        .keep({ ...message, phone }, proto.Message.encode(ready.content).finish())
        .catch((err) => this.#log.warn({ err }, "a copy of a message was not stored")),
    ]);
    if (result.outcome === "sent" && message.location) {
      const content = composePin(message.location, expiry);
      await this.#sender.send({ ...ready, id: generateMessageIDV2(), content });
    }
    return result;
  }

  silentMs(): number {
    return performance.now() - this.#heardAt;
  }

  async ping(): Promise<void> {
    const attrs = { to: S_WHATSAPP_NET, type: "get", xmlns: "w:p" };
    const ping = { tag: "iq", attrs, content: [{ tag: "ping", attrs: {} }] };
    // Baileys answers some of its time-outs with undefined.
    if (!(await this.#socket.query(ping, QUERY_MS))) throw new Error("WhatsApp did not answer");
  }

  async logout(): Promise<void> {
    this.#leaving = true;
    try {
      if (isPaired(this.#socket.authState.creds)) await this.#socket.logout();
    } finally {
      await this.close();
    }
  }

  close(): Promise<void> {
    this.#leaving = true;
    this.#open = false;
    return endSocket(this.#socket, this.#closed.promise);
  }

  #listen(): void {
    const socket = this.#socket;
    // Baileys would refuse a message whose keys it cannot reach, and WhatsApp would not resend it.
    this.#keyring.onFailure = () => void socket.end(new Error("the keys are out of reach"));
    followQrCodes(socket, (qr) => this.#emit({ type: "qr", qr }));
    followRestrictions(socket, (restriction) => this.#emit({ type: "restricted", restriction }));
    socket.ev.on("creds.update", () => {
      saveCreds(this.#keyring, socket.authState.creds).catch((err) =>
        this.#log.warn({ err }, "the credentials are waiting for the database"),
      );
    });
    onAnyFrame(socket, () => {
      this.#heardAt = performance.now();
    });
    onReceipt(socket, (node) => {
      for (const receipt of readReceipts(socket, node)) this.#emit({ type: "receipt", receipt });
    });
    socket.ev.on("connection.update", ({ connection, lastDisconnect }) => {
      if (connection === "close") void this.#finish(lastDisconnect?.error);
      // Baileys also says "open" when the socket died during its first queries.
      const phone = connection === "open" && socket.ws.isOpen && phoneOf(socket.user?.id);
      if (!phone) return;
      this.#open = true;
      this.#emit({ type: "open", phone });
    });
  }

  async #finish(error: Error | undefined): Promise<void> {
    this.#open = false;
    this.#sender.close();
    await this.#inbound.finish();
    await this.#keyring
      .close()
      .catch((err) => this.#log.error({ err }, "the newest keys could not be stored"));
    if (!this.#leaving) this.#emit({ type: "closed", ...closeReason(error) });
    this.#closed.resolve();
  }

  #emit(event: ChannelEvent): void {
    try {
      this.#listener(event);
    } catch (err) {
      this.#log.error({ err, event: event.type }, "a channel's listener failed");
    }
  }

  #envelopeFor(phone: string): Promise<Envelope> {
    const recipient =
      this.#checked?.phone === phone ? this.#checked.recipient : { phoneJid: jidOf(phone) };
    return within(QUERY_MS, envelopeFor(this.#socket, this.#ctx.config, recipient));
  }

  /** The message that a phone could not decrypt and asks for again. Baileys then sends it. */
  async #prepareResend({ id, remoteJid }: WAMessageKey): Promise<proto.IMessage | undefined> {
    if (!id || !remoteJid) return undefined;
    const phone = await lookUpPhone(this.#socket, remoteJid);
    const copy = phone && (await this.#copies.find({ id, phone }));
    if (!copy) return undefined;
    const to = jidNormalizedUser(remoteJid);
    await prepareDevices(this.#socket, jidNormalizedUser(ownAddressLike(this.#socket, to)), to);
    return proto.Message.decode(copy);
  }
}
