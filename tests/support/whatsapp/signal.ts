import {
  DEFAULT_CONNECTION_CONFIG,
  encodeWAMessage,
  generateSignalPubKey,
  proto,
  unpadRandomMax16,
} from "@whiskeysockets/baileys";
import { pino } from "pino";
import { silenceLibsignal } from "#server/messaging/channels/baileys/patches/silence-libsignal";
import { PHONES } from "./identities.ts";
import { node } from "./stanzas.ts";

const quiet = pino({ level: "silent" });
let addresses = 0;

export function keysInMemory() {
  const stored = new Map();
  return {
    get: async (type, ids) => Object.fromEntries(ids.map((id) => [id, stored.get(type + id)])),
    async set(data) {
      for (const [type, values] of Object.entries(data)) {
        for (const [id, value] of Object.entries(values)) stored.set(type + id, value);
      }
    },
    transaction: (work) => work(),
  };
}

/** The Signal sessions that phones have with one client, whose public keys are `identity`. */
export function sessionsWith({ registrationId, signedIdentityKey, signedPreKey }) {
  silenceLibsignal();
  const auth = { creds: PHONES, keys: keysInMemory() };
  const signal = DEFAULT_CONNECTION_CONFIG.makeSignalRepository(auth, quiet);
  // All phones share one store, so each knows the client by an address of its own.
  const known = new Map();
  const addressFor = (phone) => {
    if (!known.has(phone)) known.set(phone, `${++addresses}@lid`);
    return known.get(phone);
  };
  const session = {
    registrationId,
    identityKey: generateSignalPubKey(signedIdentityKey.public),
    signedPreKey: {
      keyId: signedPreKey.keyId,
      publicKey: generateSignalPubKey(signedPreKey.keyPair.public),
      signature: signedPreKey.signature,
    },
  };
  return {
    async decrypt(phone, { attrs: { type }, content: ciphertext }) {
      const padded = await signal.decryptMessage({ jid: addressFor(phone), type, ciphertext });
      return proto.Message.decode(unpadRandomMax16(padded));
    },
    /** `afresh` begins a new session, as a phone does when it is asked to write again. */
    async encrypt(phone, message, afresh) {
      const jid = addressFor(phone);
      const { exists } = await signal.validateSession(jid);
      if (!exists || afresh) await signal.injectE2ESession({ jid, session });
      const data = encodeWAMessage(message);
      const { type, ciphertext } = await signal.encryptMessage({ jid, data });
      return node("enc", { v: 2, type }, ciphertext);
    },
  };
}
