import {
  type AuthenticationState,
  type BinaryNode,
  generateMessageIDV2,
  proto,
  S_WHATSAPP_NET,
  type WAMessageKey,
  type WASocket,
} from "@whiskeysockets/baileys";
import type { Context } from "../../platform/context.ts";
import type { Logger } from "../../platform/log.ts";
import type {
  ChannelEvent,
  ChannelListener,
  Connection,
  OutgoingMessage,
  SendResult,
} from "../channel.ts";
import { within } from "../waiting.ts";
import { isPaired, readAuthState, saveCreds } from "./auth-state.ts";
import { closeReason } from "./close-reason.ts";
import { compose, composePin, type Uploads } from "./compose.ts";
import { Courier, retryAfter } from "./courier.ts";
import { Ear } from "./ear.ts";
import { readReceipts } from "./incoming.ts";
import { jidOf, lookUpPhone, phoneOf } from "./jids.ts";
import { type Keyring, takeKeyring } from "./keyring.ts";
import { followQrCodes } from "./linking.ts";
import { followRestrictions } from "./restrictions.ts";
import { type SentCopies, sentCopiesOf } from "./sent-copies.ts";
import { endSocket, openSocket } from "./socket.ts";

interface Line {
  numberId: string;
  listener: ChannelListener;
  uploads: Uploads;
  sendTimeoutMs: number;
}

const QUERY_MS = 15_000;

export async function openConnection(ctx: Context, line: Line): Promise<Connection> {
  const keyring = await takeKeyring(ctx, line.numberId);
  return new BaileysConnection(ctx, line, keyring, await readAuthState(keyring));
}

class BaileysConnection implements Connection {
  readonly #line: Line;
  readonly #log: Logger;
  readonly #keyring: Keyring;
  readonly #copies: SentCopies;
  readonly #socket: WASocket;
  readonly #courier: Courier;
  readonly #ear: Ear;
  readonly #closed = Promise.withResolvers<void>();
  /** The address that WhatsApp gave for the phone last checked. In a few countries they differ. */
  #checked?: { phone: string; jid: string };
  #heardAt = performance.now();
  #open = false;
  #leaving = false;

  constructor(ctx: Context, line: Line, keyring: Keyring, auth: AuthenticationState) {
    this.#line = line;
    this.#log = ctx.log.child({ numberId: line.numberId });
    this.#keyring = keyring;
    this.#copies = sentCopiesOf(ctx, line.numberId);
    this.#socket = openSocket(ctx.config, this.#log, {
      auth,
      getMessage: (key) => this.#findCopy(key),
    });
    this.#courier = new Courier(this.#socket, line.sendTimeoutMs, (receipt) =>
      this.#emit({ type: "receipt", receipt }),
    );
    this.#ear = new Ear(this.#socket, this.#log, line.listener);
    this.#listen();
  }

  requestPairingCode(phone: string): Promise<string> {
    // Baileys would overwrite the linked account's address with this phone.
    if (isPaired(this.#socket.authState.creds)) return Promise.reject(new Error("already linked"));
    return this.#socket.requestPairingCode(phone.slice(1));
  }

  async isOnWhatsApp(phone: string): Promise<boolean | undefined> {
    const found = await within(QUERY_MS, this.#socket.onWhatsApp(phone)).catch(() => undefined);
    const jid = found?.[0]?.jid;
    this.#checked = jid && phoneOf(jid) ? { phone, jid } : undefined;
    return found && found.length > 0;
  }

  async showTyping(phone: string): Promise<void> {
    // A courtesy. If the socket is down, the message that follows will say so.
    await this.#socket.sendPresenceUpdate("composing", this.#jidOf(phone)).catch(() => {});
  }

  async send(message: OutgoingMessage): Promise<SendResult> {
    if (!this.#open) return retryAfter("the number is not connected");
    const jid = this.#jidOf(message.phone);
    let content: proto.Message;
    try {
      content = await compose(this.#socket, this.#line, message);
    } catch (error) {
      return retryAfter(error);
    }
    const [result] = await Promise.all([
      this.#courier.carry(message.id, jid, content),
      this.#copies
        .keep(
          { ...message, phone: phoneOf(jid) ?? message.phone },
          proto.Message.encode(content).finish(),
        )
        .catch((err) => this.#log.warn({ err }, "a copy of a message was not stored")),
    ]);
    if (result.outcome === "sent" && message.location) {
      await this.#courier.carry(generateMessageIDV2(), jid, composePin(message.location));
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
    socket.ws.on("frame", () => {
      this.#heardAt = performance.now();
    });
    socket.ws.on("CB:receipt", (node: BinaryNode) => {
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
    this.#courier.close();
    await this.#ear.finish();
    await this.#keyring
      .close()
      .catch((err) => this.#log.error({ err }, "the newest keys could not be stored"));
    if (!this.#leaving) this.#emit({ type: "closed", ...closeReason(error) });
    this.#closed.resolve();
  }

  #emit(event: ChannelEvent): void {
    try {
      this.#line.listener(event);
    } catch (err) {
      this.#log.error({ err, event: event.type }, "a channel's listener failed");
    }
  }

  #jidOf(phone: string): string {
    return this.#checked?.phone === phone ? this.#checked.jid : jidOf(phone);
  }

  async #findCopy({ id, remoteJid }: WAMessageKey): Promise<proto.IMessage | undefined> {
    const phone = remoteJid && (await lookUpPhone(this.#socket, remoteJid));
    const copy = id && phone && (await this.#copies.find({ id, phone }));
    return copy ? proto.Message.decode(copy) : undefined;
  }
}
