import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  hkdfSync,
  type KeyObject,
  randomBytes,
  timingSafeEqual,
} from "node:crypto";
import { linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Config } from "./config.ts";

export interface Secrets {
  /** Encrypts with AES-256-GCM. `purpose` binds the result to its use and must match to open it. */
  seal(purpose: string, text: string): string;
  open(purpose: string, sealed: string): string;
  /** A keyed hash, for values that are looked up or compared but never read back. */
  hash(purpose: string, text: string): string;
}

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export function createSecrets(encryptionKey: string): Secrets {
  // Node takes five times as long to hash a short text when its key is a Buffer.
  const derive = (use: string): KeyObject =>
    createSecretKey(Buffer.from(hkdfSync("sha256", encryptionKey, "invatna", use, 32)));
  const sealKey = derive("seal");
  const hashKey = derive("hash");
  return {
    seal(purpose, text) {
      const nonce = randomBytes(NONCE_BYTES);
      const cipher = createCipheriv("aes-256-gcm", sealKey, nonce).setAAD(Buffer.from(purpose));
      const body = Buffer.concat([cipher.update(text, "utf8"), cipher.final()]);
      return Buffer.concat([nonce, body, cipher.getAuthTag()]).toString("base64");
    },
    open(purpose, sealed) {
      const bytes = Buffer.from(sealed, "base64");
      const decipher = createDecipheriv("aes-256-gcm", sealKey, bytes.subarray(0, NONCE_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAAD(Buffer.from(purpose)).setAuthTag(bytes.subarray(-TAG_BYTES));
      const body = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
      return Buffer.concat([body, decipher.final()]).toString("utf8");
    },
    hash: (purpose, text) =>
      createHmac("sha256", hashKey).update(`${purpose}\0${text}`).digest("hex"),
  };
}

/** URL-safe text holding `bytes` random bytes. */
export function randomToken(bytes = 16): string {
  return randomBytes(bytes).toString("base64url");
}

/** Compares in constant time. */
export function sameSecret(given: string, expected: string): boolean {
  const [left, right] = [Buffer.from(given), Buffer.from(expected)];
  return left.length === right.length && timingSafeEqual(left, right);
}

/** Reads a key file, generating it with mode 0600 the first time. */
export function keyFile(path: string): string {
  mkdirSync(dirname(path), { recursive: true });
  // Write a draft, then link it: two processes that start at once get the same, complete key.
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, `${randomToken(32)}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  } finally {
    rmSync(draft);
  }
  return readFileSync(path, "utf8").trim();
}

export const KEY_FILES = { ENCRYPTION_KEY: "encryption.key", SESSION_SECRET: "session.key" };

/** A key from its setting, or else from its file in `DATA_DIR`. */
export function readKey(config: Config, name: keyof typeof KEY_FILES): string {
  return config[name] ?? keyFile(join(config.DATA_DIR, KEY_FILES[name]));
}
