import crypto from "node:crypto";
import { aesDecryptGCM, aesEncryptGCM, Curve, hmacSign } from "@whiskeysockets/baileys";
import { expect, test } from "vitest";
import { spareKeyChecks } from "#server/messaging/channels/baileys/patches/spare-key-checks";

test("patched, Baileys computes what it did before", () => {
  const [key, iv, text] = [32, 12, 100].map((length) => Buffer.alloc(length, length));
  const [ours, theirs] = [Curve.generateKeyPair(), Curve.generateKeyPair()];
  const compute = () => [
    hmacSign(text, key),
    aesEncryptGCM(text, key, iv, iv),
    aesDecryptGCM(aesEncryptGCM(text, key, iv, iv), key, iv, iv),
    Curve.sharedKey(ours.private, theirs.public),
  ];
  const before = compute();
  spareKeyChecks();
  expect(compute()).toEqual(before);
});

test("a bad key is still refused with a trace, and other errors keep theirs", () => {
  const limit = Error.stackTraceLimit;
  spareKeyChecks();
  expect(() => crypto.createCipheriv("aes-256-gcm", Buffer.alloc(3), Buffer.alloc(12))).toThrow(
    expect.objectContaining({
      code: "ERR_CRYPTO_INVALID_KEYLEN",
      stack: expect.stringContaining("spare-key-checks.test.ts"),
    }),
  );
  expect(Error.stackTraceLimit).toBe(limit);
});
