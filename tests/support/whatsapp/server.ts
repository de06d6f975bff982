import { randomBytes, randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { aesDecryptWithIV, aesEncrypWithIV, getMediaKeys } from "@whiskeysockets/baileys";
import { WebSocketServer } from "ws";
import { Account } from "./account.ts";
import { Link } from "./link.ts";
import { Pairing, readQr } from "./pairing.ts";

const MAC_BYTES = 10;

/**
 * A stand-in for WhatsApp on loopback, which a real Baileys socket can link to and send through.
 * Point `WHATSAPP_WS_URL` at its `url`. It emits each `delivery` and `upload`, and plays every phone.
 */
class WhatsAppServer extends EventEmitter {
  /**
   * `{id, from, to, text, content}`, what `inspectEnvelope` gives, and three flags: `resent` at a
   * phone's request, `reportable`, and `warned` when it ignores the chat's disappearing timer.
   */
  deliveries = [];
  /** Encrypted media by its path. */
  uploads = new Map();
  /** Phones that are not on WhatsApp. */
  absent = new Set();
  /** How an upgrade is met: "accept", "hang", or an HTTP status to refuse it with. */
  upgrades = "accept";
  /** How many QR codes a new client is given. */
  refs = 6;
  /** The last part of the version that `versionUrl` announces. */
  revision = 1_050_000_000;
  /** A client that announces an older revision is refused with 405. */
  oldestRevision = 0;

  /** An error code with which requests for a pairing code are refused. */
  pairingCodeRefusal = null;
  /** By phone, the companion devices that are listed and have no keys. */
  deadDevices = new Map();
  /** A dead device's 406 stands beside that "device", or refuses the whole "request" for keys. */
  deadDeviceFails = "device";

  #downloads = new Map();
  #accounts = new Map();
  #pairings = new Set();
  #sockets = new Set();
  #http = createServer((request, response) => this.#serve(request, response));
  #upgrader = new WebSocketServer({ noServer: true });

  constructor({ decrypts, keeps }) {
    super();
    this.decrypts = decrypts;
    this.keeps = keeps;
  }

  async listen(port) {
    this.#http.on("connection", (socket) => {
      this.#sockets.add(socket);
      socket.on("error", () => socket.destroy()).on("close", () => this.#sockets.delete(socket));
    });
    this.#http.on("upgrade", (request, socket, head) => {
      if (this.upgrades === "accept") {
        this.#upgrader.handleUpgrade(request, socket, head, (client) => this.#greet(client));
      } else if (this.upgrades !== "hang") {
        socket.write(`HTTP/1.1 ${this.upgrades} Refused\r\nContent-Length: 0\r\n\r\n`);
      }
    });
    await once(this.#http.listen(port, "127.0.0.1"), "listening");
    this.url = `ws://127.0.0.1:${this.#http.address().port}/ws/chat`;
    this.versionUrl = `http://127.0.0.1:${this.#http.address().port}/sw.js`;
    return this;
  }

  /** Any phone has an account, which takes `pairedCreds(phone)` as its linked client. */
  account(phone) {
    if (!this.#accounts.has(phone)) this.#accounts.set(phone, new Account(this, phone));
    return this.#accounts.get(phone);
  }

  /** The waiting client that is showing this QR code. */
  pairing(qr) {
    const pairing = this.#pairings.values().find(({ refs }) => refs.includes(readQr(qr).ref));
    if (!pairing) throw new Error("no client is showing that QR code");
    return pairing;
  }

  deliveriesTo(phone) {
    return this.deliveries.filter(({ to }) => to === phone);
  }

  /** The picture or video of a delivery, decrypted as the recipient's phone would. */
  async download({ content }) {
    const type = content.imageMessage ? "image" : "video";
    const { directPath, mediaKey } = content[`${type}Message`];
    const { cipherKey, iv } = await getMediaKeys(mediaKey, type);
    return aesDecryptWithIV(this.uploads.get(directPath).subarray(0, -MAC_BYTES), cipherKey, iv);
  }

  /** Encrypts `bytes` for a client to download, and gives the reference to them. */
  async host(bytes, type) {
    const reference = { directPath: `/download/${randomUUID()}`, mediaKey: randomBytes(32) };
    const { cipherKey, iv } = await getMediaKeys(reference.mediaKey, type);
    const sealed = [aesEncrypWithIV(bytes, cipherKey, iv), Buffer.alloc(MAC_BYTES)];
    this.#downloads.set(reference.directPath, Buffer.concat(sealed));
    return reference;
  }

  record(delivery) {
    if (this.keeps) this.deliveries.push(delivery);
    this.emit("delivery", delivery);
  }

  async stop() {
    for (const socket of this.#sockets) socket.destroy();
    await once(this.#http.close(), "close");
  }

  #greet(socket) {
    const link = new Link(socket);
    link.once("ready", () => {
      if (link.payload.userAgent.appVersion.tertiary < this.oldestRevision) return link.end(405);
      if (!link.payload.devicePairingData) {
        return this.account(`+${link.payload.username}`).signIn(link);
      }
      const pairing = new Pairing(this, link, (phone, identity) => {
        const account = Object.assign(new Account(this, phone, identity), { preKeys: 0 });
        this.#accounts.set(phone, account);
      });
      this.#pairings.add(pairing);
      link.once("close", () => this.#pairings.delete(pairing));
    });
  }

  async #serve(request, response) {
    const path = new URL(request.url, this.url).pathname;
    if (path === "/sw.js") {
      const data = JSON.stringify({ SiteData: { client_revision: this.revision } });
      return response.end(`self.__swData=JSON.parse(${JSON.stringify(data)});`);
    }
    if (this.#downloads.has(path)) return response.end(this.#downloads.get(path));
    const bytes = await buffer(request).catch(() => null);
    if (bytes) this.emit("upload", path);
    if (bytes && this.keeps) this.uploads.set(path, bytes);
    response.end(
      JSON.stringify({ url: `http://${request.headers.host}${path}`, direct_path: path }),
    );
  }
}

/** A benchmark can turn off `decrypts` to save the processor, and `keeps` to save memory. */
export function startWhatsApp({ port = 0, decrypts = true, keeps = true } = {}) {
  return new WhatsAppServer({ decrypts, keeps }).listen(port);
}
