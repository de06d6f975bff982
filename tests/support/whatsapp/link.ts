import { EventEmitter } from "node:events";
import { decodeBinaryNode, encodeBinaryNode, NOISE_WA_HEADER } from "@whiskeysockets/baileys";
import { answerHello } from "./noise.ts";
import { node } from "./stanzas.ts";

const LENGTH_BYTES = 3;

/** One client's socket. It emits `ready` after the handshake, then each `stanza`, then `close`. */
export class Link extends EventEmitter {
  /** The socket stays open, but nothing is read from it. */
  set deaf(deaf) {
    if (deaf) this.socket.pause();
    else this.socket.resume();
  }

  #handshake = null;
  #transport = null;

  constructor(socket) {
    super();
    this.socket = socket;
    let turn = Promise.resolve();
    // Baileys puts one frame in each WebSocket message.
    socket.on("message", (bytes) => {
      turn = turn.then(() => this.#read(bytes));
    });
    socket.on("error", () => socket.terminate());
    socket.on("close", () => turn.then(() => this.emit("close")));
  }

  send(stanza) {
    this.write(this.#transport.encrypt(encodeBinaryNode(stanza)));
  }

  write(frame) {
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUIntBE(frame.length, 0, LENGTH_BYTES);
    this.socket.send(Buffer.concat([length, frame]));
  }

  /** Ends the stream the way WhatsApp does for this disconnect code. */
  end(code) {
    const stanzas = {
      440: node("stream:error", {}, [node("conflict", { type: "replaced" })]),
      401: node("stream:error", { code }, [node("conflict", { type: "device_removed" })]),
      500: node("stream:error", {}, [node("ack")]),
    };
    if ([402, 403, 405, 406].includes(code)) return this.send(node("failure", { reason: code }));
    this.send(stanzas[code] ?? node("stream:error", { code }));
  }

  async #read(bytes) {
    if (!this.#handshake) {
      this.#handshake = answerHello(bytes.subarray(NOISE_WA_HEADER.length + LENGTH_BYTES));
      return this.write(this.#handshake.reply);
    }
    const frame = bytes.subarray(LENGTH_BYTES);
    if (this.#transport) {
      return this.emit("stanza", await decodeBinaryNode(this.#transport.decrypt(frame)));
    }
    this.#transport = this.#handshake.finish(frame);
    this.noiseKey = this.#transport.noiseKey;
    this.payload = this.#transport.payload;
    this.emit("ready");
  }
}
