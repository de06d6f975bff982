import { encodeBigEndian, generateMessageIDV2 } from "@whiskeysockets/baileys";
import { DEVICE, PHONES, SEEDED } from "./identities.ts";
import { inspectEnvelope, isReportable } from "./inspect-message.ts";
import { Owner } from "./owner.ts";
import { answerQuery } from "./queries.ts";
import { sessionsWith } from "./signal.ts";
import { child, lidJid, node, phoneJid, phoneOfJid, SERVER, seconds } from "./stanzas.ts";

/** One WhatsApp account as the server sees it, with the phones that talk to its linked client. */
export class Account {
  /** The client's socket, while it is signed in. */
  link = null;
  logins = 0;
  /** How often a sign-in pushed another client out. */
  conflicts = 0;
  /** A disconnect code with which every sign-in is refused. */
  refusal = null;
  /** What follows a message: "delivered", "acked", "silence", or an error code such as 463. */
  outcome = "delivered";
  /** Queries in these namespaces go unanswered. */
  ignored = new Set();
  lock = { is_active: false };
  cap = { capping_status: "NONE" };
  /** The phones that were shown a typing signal. */
  typing = [];
  preKeys = 812;
  /** Error 463 meets a message to a new chat, unless it goes by LID and with the right token. */
  guardsNewChats = false;
  /** How many requests for upload hosts are still to be refused. */
  mediaRefusals = 0;
  /** The type of each presence that the client announced. "available" silences the owner's phone. */
  presences = [];
  /** The ids of the stanzas that the client answered with an error. */
  refused = [];
  /** The chats' disappearing timers in seconds, by phone. */
  timers = new Map();

  #server;
  #identity;
  #sessions = null;
  /** Stanzas that the client has not acknowledged. They come again when it signs in. */
  #waiting = new Set();
  /** For each message among them, how its author writes it anew. */
  #rewrites = new WeakMap();
  #asked = new Set();
  /** The phones that have written to the account. */
  #chats = new Set();

  constructor(server, phone, identity = SEEDED) {
    this.#server = server;
    this.phone = phone;
    this.#identity = identity;
    this.owner = new Owner(server, this);
  }

  /** The stanzas still to be acknowledged by the client. */
  get backlog() {
    return this.#waiting.size;
  }

  signIn(link) {
    if (this.refusal) return link.send(node("failure", { reason: this.refusal }));
    if (this.link) this.conflicts++;
    this.link?.end(440);
    this.link = link;
    this.logins++;
    link.on("stanza", (stanza) => this.#hear(link, stanza));
    link.on("close", () => {
      if (this.link === link) this.link = null;
    });
    link.send(node("success", { lid: lidJid(this.phone, DEVICE), t: seconds() }));
  }

  /** The owner removes the device on their phone. */
  unlink() {
    this.refusal = 401;
    this.link?.end(401);
  }

  ack(id, error) {
    this.link?.send(node("ack", { id, class: "message", t: seconds(), error }));
  }

  /** `type` is "read", "inactive" and the like, or nothing for delivered. */
  receipt({ to, id }, type, moreIds = []) {
    const items = moreIds.map((other) => node("item", { id: other }));
    const list = items.length > 0 ? [node("list", {}, items)] : undefined;
    this.#push(node("receipt", { id, from: lidJid(to), type, t: seconds() }, list));
  }

  /** The phone says that it could not decrypt a message. */
  askAgain({ to, id }) {
    this.#asked.add(id);
    this.#push(
      node("receipt", { id, from: lidJid(to), type: "retry", t: seconds() }, [
        node("retry", { count: 1, id, v: 1 }),
        node("registration", {}, encodeBigEndian(PHONES.registrationId)),
      ]),
    );
  }

  /**
   * `from` writes to the account, as text or as a message's content, and it gives the id.
   * `address` is how the server names them: "phone", "lid", or "lid+phone".
   */
  async hearFrom(from, content, { address = "lid+phone", group, id = generateMessageIDV2() } = {}) {
    this.#chats.add(from);
    const sender = address === "phone" ? phoneJid(from) : lidJid(from);
    const attrs = {
      ...(group ? { from: group, participant: sender } : { from: sender }),
      sender_pn: address === "lid+phone" && phoneJid(from),
    };
    return this.#pushMessage(id, from, attrs, asContent(content));
  }

  /** The owner writes to `to` on their own phone, and the client gets its copy. */
  hearFromOwner(to, content, { name } = {}) {
    const attrs = { from: lidJid(this.phone), recipient: lidJid(to), notify: name };
    const deviceSentMessage = { destinationJid: lidJid(to), message: asContent(content) };
    const named = { ...attrs, peer_recipient_pn: phoneJid(to) };
    return this.#pushMessage(generateMessageIDV2(), this.phone, named, { deviceSentMessage });
  }

  /** One of the notifications that WhatsApp sends as JSON. */
  notify(operation, data) {
    const update = node("update", { op_name: operation }, Buffer.from(JSON.stringify({ data })));
    this.announce("mex", update);
  }

  announce(type, content) {
    const attrs = { id: generateMessageIDV2(), from: SERVER, type, t: seconds() };
    this.#push(node("notification", attrs, [content]));
  }

  /** A contact's status, in the newer form that is not a message. */
  postStatus(from) {
    const attrs = { id: generateMessageIDV2(), from: "status@broadcast", type: "media" };
    this.#push(node("status", { ...attrs, participant: lidJid(from), t: seconds() }));
  }

  get #signal() {
    this.#sessions ??= sessionsWith(this.#identity);
    return this.#sessions;
  }

  async #pushMessage(id, author, attrs, content, afresh = false) {
    const sealed = await this.#signal.encrypt(author, content, afresh);
    const stanza = node("message", { id, type: "text", t: seconds(), ...attrs }, [sealed]);
    this.#rewrites.set(stanza, () => this.#pushMessage(id, author, attrs, content, true));
    this.#push(stanza);
    return id;
  }

  #push(stanza) {
    this.#waiting.add(stanza);
    if (this.link?.active) this.link.send(stanza);
  }

  #hear(link, stanza) {
    const { tag, attrs } = stanza;
    if (tag === "iq") void this.#answer(link, stanza);
    if (tag === "message") void this.#relay(stanza);
    if (tag === "chatstate") this.typing.push(phoneOfJid(attrs.to));
    if (tag === "presence") this.presences.push(attrs.type ?? "available");
    if (tag === "ack" && attrs.error) this.refused.push(attrs.id);
    if (tag === "ack" || tag === "receipt") this.#acknowledged(attrs);
  }

  /** A client that could not decrypt a message asks for it again, and then refuses the first copy. */
  #acknowledged({ id, type }) {
    const stanza = this.#waiting.values().find((sent) => sent.attrs.id === id);
    if (type === "retry" && this.#rewrites.has(stanza)) void this.#rewrites.get(stanza)();
    else this.#waiting.delete(stanza);
  }

  async #answer(link, iq) {
    if (iq.attrs.type === "result" || this.ignored.has(iq.attrs.xmlns)) return;
    if (child(iq, "remove-companion-device")) this.refusal = 401;
    const collections = child(iq, "sync")?.content.map(({ attrs }) => this.owner.appState(attrs));
    const content = collections
      ? [node("sync", {}, await Promise.all(collections))]
      : answerQuery(this.#server, this, iq);
    const type = content[0]?.tag === "error" ? "error" : "result";
    link.send(node("iq", { id: iq.attrs.id, from: SERVER, type }, content));
    if (!child(iq, "active")) return;
    link.active = true;
    for (const { tag, attrs, content: inner } of this.#waiting) {
      link.send(node(tag, { ...attrs, offline: 1 }, inner));
    }
    link.send(node("ib", {}, [node("offline", { count: this.#waiting.size })]));
  }

  async #relay(stanza) {
    const { outcome } = this;
    const { id } = stanza.attrs;
    if (typeof outcome === "number") return this.ack(id, outcome);
    const to = phoneOfJid(stanza.attrs.to);
    const delivery = { id, from: this.phone, to, resent: this.#asked.delete(id) };
    Object.assign(delivery, inspectEnvelope(this, stanza));
    if (this.guardsNewChats && !this.#mayWrite(delivery)) return this.ack(id, 463);
    // The acknowledgement follows the record, so a test that saw "sent" finds the delivery.
    const readable = !this.#server.decrypts || (await this.#read(stanza, delivery));
    if (readable) this.#server.record(delivery);
    if (outcome !== "silence") this.ack(id);
    if (!readable) this.askAgain(delivery);
    else if (outcome === "delivered" && to !== this.phone) this.receipt(delivery);
  }

  #mayWrite({ to, resent, address, token }) {
    if (resent || to === this.phone || this.#chats.has(to)) return true;
    return address === "lid" && (token === "contact" || token === "first-contact");
  }

  async #read(stanza, delivery) {
    const copies = child(stanza, "participants")?.content ?? [];
    const copy = copies.find(({ attrs }) => phoneOfJid(attrs.jid) === delivery.to) ?? stanza;
    const message = await this.#signal.decrypt(delivery.to, child(copy, "enc")).catch(() => null);
    if (!message) return false;
    const content = message.deviceSentMessage?.message ?? message;
    const { conversation, extendedTextMessage, imageMessage, videoMessage } = content;
    const caption = (imageMessage ?? videoMessage)?.caption;
    const body = extendedTextMessage ?? imageMessage ?? videoMessage ?? content.locationMessage;
    Object.assign(delivery, {
      content,
      reportable: isReportable(stanza, content, this.phone),
      warned: (body?.contextInfo?.expiration ?? 0) !== (this.timers.get(delivery.to) ?? 0),
      text: conversation ?? extendedTextMessage?.text ?? caption,
    });
    return true;
  }
}

function asContent(content) {
  return typeof content === "string" ? { conversation: content } : content;
}
