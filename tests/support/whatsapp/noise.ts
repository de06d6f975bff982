import { hkdfSync } from "node:crypto";
import {
  aesDecryptGCM,
  aesEncryptGCM,
  Curve,
  NOISE_MODE,
  NOISE_WA_HEADER,
  proto,
  sha256,
} from "@whiskeysockets/baileys";

const NOTHING = Buffer.alloc(0);
const serverKey = Curve.generateKeyPair();

// Baileys checks the form of the certificate chain, but not its signatures.
const certificate = {
  details: proto.CertChain.NoiseCertificate.Details.encode({
    issuerSerial: 0,
    key: serverKey.public,
  }).finish(),
  signature: Buffer.alloc(64),
};
const chain = proto.CertChain.encode({ leaf: certificate, intermediate: certificate }).finish();

/** AES-GCM with a counter for its nonce. */
function cipherOn(key) {
  let counter = 0;
  const nonce = () => {
    const bytes = Buffer.alloc(12);
    bytes.writeUInt32BE(counter++, 8);
    return bytes;
  };
  return {
    encrypt: (plain, bound = NOTHING) => aesEncryptGCM(plain, key, nonce(), bound),
    decrypt: (sealed, bound = NOTHING) => aesDecryptGCM(sealed, key, nonce(), bound),
  };
}

/** The responder's side of Noise XX. Send `reply`, then pass the client's next frame to `finish`. */
export function answerHello(frame) {
  let hash = Buffer.from(NOISE_MODE);
  let salt = hash;
  let cipher = null;
  const absorb = (bytes) => {
    hash = sha256(Buffer.concat([hash, bytes]));
    return bytes;
  };
  const derive = (secret) => {
    const bytes = Buffer.from(hkdfSync("sha256", secret, salt, "", 64));
    return [bytes.subarray(0, 32), bytes.subarray(32)];
  };
  const agree = (privateKey, publicKey) => {
    const [nextSalt, key] = derive(Curve.sharedKey(privateKey, publicKey));
    [salt, cipher] = [nextSalt, cipherOn(key)];
  };
  const seal = (plain) => absorb(cipher.encrypt(plain, hash));
  const open = (sealed) => {
    const plain = cipher.decrypt(sealed, hash);
    absorb(sealed);
    return plain;
  };

  const theirs = proto.HandshakeMessage.decode(frame).clientHello.ephemeral;
  const ours = Curve.generateKeyPair();
  for (const bytes of [NOISE_WA_HEADER, theirs, ours.public]) absorb(bytes);
  agree(ours.private, theirs);
  const sealedKey = seal(serverKey.public);
  agree(serverKey.private, theirs);
  const serverHello = { ephemeral: ours.public, static: sealedKey, payload: seal(chain) };

  return {
    reply: proto.HandshakeMessage.encode({ serverHello }).finish(),
    finish(lastFrame) {
      const { clientFinish } = proto.HandshakeMessage.decode(lastFrame);
      const noiseKey = open(clientFinish.static);
      agree(ours.private, noiseKey);
      const payload = proto.ClientPayload.decode(open(clientFinish.payload));
      const [incoming, outgoing] = derive(NOTHING).map(cipherOn);
      return { noiseKey, payload, decrypt: incoming.decrypt, encrypt: outgoing.encrypt };
    },
  };
}
