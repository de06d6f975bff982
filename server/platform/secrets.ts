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
import { linkSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Config } from "./config.ts";
import { giveToFolderOwner, makeFolder } from "./data-folder.ts";
import { OperatorError } from "./errors.ts";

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

/** Gives nothing when there is no such file. */
export function readKeyFile(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8").trim();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** Writes a draft with mode 0600 for `place` to put at `path`, so nobody reads half a key. */
function placeKeyFile(path: string, key: string, place: (from: string, to: string) => void): void {
  makeFolder(dirname(path));
  const draft = `${path}.${randomToken(6)}`;
  try {
    writeFileSync(draft, `${key}\n`, { mode: 0o600, flag: "wx", flush: true });
    giveToFolderOwner(draft);
    place(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function replaceKeyFile(path: string, key: string): void {
  placeKeyFile(path, key, renameSync);
}

/** Reads a key file, generating it the first time. Only then does it write to the disk. */
export function keyFile(path: string): string {
  try {
    // Linking fails on a file that exists, so two processes that start at once get the same key.
    if (readKeyFile(path) === undefined) placeKeyFile(path, randomToken(32), linkSync);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  const key = readKeyFile(path);
  if (!key) throw new OperatorError(`${path} is empty. Delete it, and a new key is generated.`);
  return key;
}

export const KEY_FILES = { ENCRYPTION_KEY: "encryption.key", SESSION_SECRET: "session.key" };

/** A key from its setting, or else from its file in `DATA_DIR`, if there is one. */
export function findKey(config: Config, name: keyof typeof KEY_FILES): string | undefined {
  return config[name] ?? readKeyFile(join(config.DATA_DIR, KEY_FILES[name]));
}

/** `findKey`, for a caller that knows that nothing depends on an earlier key: it generates one. */
export function readKey(config: Config, name: keyof typeof KEY_FILES): string {
  return config[name] ?? keyFile(join(config.DATA_DIR, KEY_FILES[name]));
}
