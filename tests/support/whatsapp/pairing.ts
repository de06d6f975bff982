import { hkdfSync, randomBytes, randomUUID } from "node:crypto";
import { on } from "node:events";
import {
  aesDecryptCTR,
  aesDecryptGCM,
  aesEncryptCTR,
  Curve,
  derivePairingCodeKey,
  hmacSign,
  proto,
  WA_ADV_ACCOUNT_SIG_PREFIX,
} from "@whiskeysockets/baileys";
import { DEVICE, deviceDetails, PHONES } from "./identities.ts";
import { child, lidJid, node, phoneJid, SERVER, seconds } from "./stanzas.ts";

const REGISTRATION = "link_code_companion_reg";
const expand = (secret, salt, info) => Buffer.from(hkdfSync("sha256", secret, salt, info, 32));

/** A client that is not linked yet, and the phone's side of linking it. */
export class Pairing {
  /** The client's latest request for a pairing code. */
  #hello;
  #retiredSecrets = new Set();

  constructor(server, link, onPaired) {
    this.link = link;
    this.onPaired = onPaired;
    this.refs = Array.from({ length: server.refs }, () => `2@${randomUUID()}`);
    link.on("stanza", (stanza) => {
      if (child(stanza, REGISTRATION)?.attrs.stage !== "companion_hello") return;
      const code = server.pairingCodeRefusal;
      if (!code) this.#hello = child(stanza, REGISTRATION);
      const attrs = { id: stanza.attrs.id, from: SERVER, type: code ? "error" : "result" };
      link.send(node("iq", attrs, [code ? node("error", { code }) : node(REGISTRATION)]));
    });
    const offered = this.refs.map((ref) => node("ref", {}, Buffer.from(ref)));
    this.#set(node("pair-device", {}, offered));
  }

  /** Retires the secret in `qr`, and resolves once the client has acknowledged the notice. */
  async refresh(qr, tag = "companion_reg_refresh") {
    this.#retiredSecrets.add(readQr(qr).secret);
    const id = this.#notify("companion_reg_refresh", node(tag));
    await this.#next((stanza) => stanza.tag === "ack" && stanza.attrs.id === id);
  }

  /** The same notice, with no wait and nothing retired. */
  nudge() {
    this.#notify("companion_reg_refresh", node("companion_reg_refresh"));
  }

  /** What some accounts meet instead of being linked. */
  askForPasskey() {
    this.#notify("passkey_prologue_request", node("passkey_request_options"));
  }

  async scan(qr, phone) {
    const { secret } = readQr(qr);
    if (this.#retiredSecrets.has(secret)) throw new Error("the phone could not link the device");
    await this.#approve(Buffer.from(secret, "base64"), phone);
  }

  /** `meanwhile` runs after the secret is agreed and before the client hears of its success. */
  async enterCode(code, meanwhile = () => {}) {
    const hello =
      this.#hello ?? child(await this.#next((stanza) => child(stanza, REGISTRATION)), REGISTRATION);
    const wrapped = child(hello, "link_code_pairing_wrapped_companion_ephemeral_pub").content;
    const [salt, iv] = [wrapped.subarray(0, 32), randomBytes(16)];
    const codeKey = await derivePairingCodeKey(code, salt);
    const theirs = aesDecryptCTR(wrapped.subarray(48), codeKey, wrapped.subarray(32, 48));
    const ours = Curve.generateKeyPair();
    const answer = Buffer.concat([salt, iv, aesEncryptCTR(ours.public, codeKey, iv)]);
    this.#notify(
      REGISTRATION,
      node(REGISTRATION, { stage: "primary_hello" }, [
        node("link_code_pairing_ref", {}, Buffer.from("ref")),
        node("primary_identity_pub", {}, PHONES.signedIdentityKey.public),
        node("link_code_pairing_wrapped_primary_ephemeral_pub", {}, answer),
      ]),
    );

    const finish = await this.#next((stanza) => child(stanza, REGISTRATION));
    this.link.send(node("iq", { id: finish.attrs.id, from: SERVER, type: "result" }));
    const bundle = child(finish, REGISTRATION, "link_code_pairing_wrapped_key_bundle").content;
    const shared = Curve.sharedKey(ours.private, theirs);
    const key = expand(
      shared,
      bundle.subarray(0, 32),
      "link_code_pairing_key_bundle_encryption_key",
    );
    const plain = aesDecryptGCM(bundle.subarray(44), key, bundle.subarray(32, 44), Buffer.alloc(0));
    const identities = Curve.sharedKey(PHONES.signedIdentityKey.private, plain.subarray(0, 32));
    const secret = expand(
      Buffer.concat([shared, identities, plain.subarray(64)]),
      "",
      "adv_secret",
    );
    await meanwhile();
    await this.#approve(secret, `+${hello.attrs.jid.split("@")[0]}`);
  }

  async #approve(secret, phone) {
    const keys = this.link.payload.devicePairingData;
    const signed = Buffer.concat([WA_ADV_ACCOUNT_SIG_PREFIX, deviceDetails(), keys.eIdent]);
    const details = proto.ADVSignedDeviceIdentity.encode({
      details: deviceDetails(),
      accountSignatureKey: PHONES.signedIdentityKey.public,
      accountSignature: Curve.sign(PHONES.signedIdentityKey.private, signed),
    }).finish();
    const identity = { details, hmac: hmacSign(details, secret) };
    this.#set(
      node("pair-success", {}, [
        node("device-identity", {}, proto.ADVSignedDeviceIdentityHMAC.encode(identity).finish()),
        node("device", { jid: phoneJid(phone, DEVICE), lid: lidJid(phone, DEVICE) }),
        node("platform", { name: "iphone" }),
      ]),
    );
    if (!(await this.#next((stanza) => child(stanza, "pair-device-sign")))) {
      throw new Error("the client refused the pairing");
    }
    this.onPaired(phone, {
      registrationId: Buffer.from(keys.eRegid).readUInt32BE(),
      signedIdentityKey: { public: keys.eIdent },
      signedPreKey: { keyId: 1, keyPair: { public: keys.eSkeyVal }, signature: keys.eSkeySig },
    });
    this.link.end(515);
  }

  #set(content) {
    this.link.send(node("iq", { id: randomUUID(), from: SERVER, type: "set" }, [content]));
  }

  #notify(type, content) {
    const id = randomUUID();
    this.link.send(node("notification", { id, from: SERVER, type, t: seconds() }, [content]));
    return id;
  }

  /** Null if the client leaves first. */
  async #next(wanted) {
    for await (const [stanza] of on(this.link, "stanza", { close: ["close"] })) {
      if (wanted(stanza)) return stanza;
    }
    return null;
  }
}

export function readQr(qr) {
  const [ref, noiseKey, identityKey, secret] = qr.split("#").at(-1).split(",");
  return { ref, noiseKey, identityKey, secret };
}
