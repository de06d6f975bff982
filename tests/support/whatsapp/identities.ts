import { randomBytes } from "node:crypto";
import { Curve, generateSignalPubKey, proto, sha256 } from "@whiskeysockets/baileys";
import { lidJid, phoneJid } from "./stanzas.ts";

/** The device number of every linked client. The phone itself is device 0. */
export const DEVICE = 7;

const BASE_POINT = Buffer.concat([Buffer.from([9]), Buffer.alloc(31)]);

function keyPairFrom(label) {
  const secret = sha256(Buffer.from(label));
  secret[0] &= 248;
  secret[31] = (secret[31] & 127) | 64;
  return { private: secret, public: Curve.sharedKey(secret, BASE_POINT) };
}

/** The same in every process. Signing is slow, so identities are shared rather than made anew. */
function stockIdentity(label) {
  const signedIdentityKey = keyPairFrom(`${label} identity`);
  const keyPair = keyPairFrom(`${label} pre-key`);
  const signature = Curve.sign(signedIdentityKey.private, generateSignalPubKey(keyPair.public));
  return { registrationId: 1, signedIdentityKey, signedPreKey: { keyId: 1, keyPair, signature } };
}

/** The Signal identity of every phone on this server. */
export const PHONES = stockIdentity("phone");

/** The Signal identity of every client that was seeded instead of paired. */
export const SEEDED = stockIdentity("seeded");

export function deviceDetails() {
  return proto.ADVDeviceIdentity.encode({ rawId: 1, timestamp: 1, keyIndex: 1 }).finish();
}

/** Baileys credentials that any loopback server takes for a device already linked to `phone`. */
export function pairedCreds(phone) {
  return {
    ...SEEDED,
    noiseKey: Curve.generateKeyPair(),
    pairingEphemeralKeyPair: SEEDED.signedIdentityKey,
    advSecretKey: randomBytes(32).toString("base64"),
    me: { id: phoneJid(phone, DEVICE), lid: lidJid(phone, DEVICE) },
    account: {
      details: deviceDetails(),
      accountSignatureKey: PHONES.signedIdentityKey.public,
      accountSignature: Buffer.alloc(64),
      deviceSignature: Buffer.alloc(64),
    },
    processedHistoryMessages: [],
    nextPreKeyId: 1,
    firstUnuploadedPreKeyId: 1,
    accountSyncCounter: 1,
    accountSettings: { unarchiveChats: false },
    registered: false,
  };
}
