import crypto from "node:crypto";
import { syncBuiltinESMExports } from "node:module";

const TAKE_A_KEY = [
  "createHmac",
  "createCipheriv",
  "createDecipheriv",
  "createPrivateKey",
  "createPublicKey",
] as const;

const WRAPPED = Symbol("wrapped");

/**
 * Baileys and libsignal hand Node their keys as buffers, some fifty times a message. Node finds out
 * that a key is a buffer by throwing and catching two errors, whose stack traces cost several times
 * the cryptography. So these functions run with traces off. What they compute is untouched.
 */
export function spareKeyChecks(): void {
  if (WRAPPED in crypto.createHmac) return;
  for (const name of TAKE_A_KEY) Reflect.set(crypto, name, withoutTraces(crypto[name]));
  syncBuiltinESMExports();
}

function withoutTraces(create: (...args: never[]) => unknown): typeof create {
  function wrapped(...args: never[]): unknown {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    try {
      return create(...args);
    } catch (error) {
      // An error that does reach the caller gets its trace after all.
      Error.stackTraceLimit = limit;
      if (error instanceof Error) Error.captureStackTrace(error, wrapped);
      throw error;
    } finally {
      Error.stackTraceLimit = limit;
    }
  }
  return Object.assign(wrapped, { [WRAPPED]: true });
}
