import { createHmac } from "node:crypto";
import { AppError } from "#server/platform/errors";
import { createLimiter } from "#server/platform/http/rate-limit";
import { sameSecret } from "#server/platform/secrets";

/** WooCommerce and MyFatoorah both sign with the base64 of an HMAC-SHA256. */
export function isSigned(message: Buffer | string, secret: string, signature: string): boolean {
  return (
    secret !== "" &&
    sameSecret(signature, createHmac("sha256", secret).update(message).digest("base64"))
  );
}

/** Only requests with a bad signature are rate-limited, so that a busy shop loses no order. */
export const limitUnsigned = createLimiter("unsigned webhook", () => 60);

export function badSignature(): AppError {
  return new AppError(401, "bad_signature", "التوقيع مفقود أو لا يطابق السر.");
}
