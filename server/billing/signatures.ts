import { createHmac } from "node:crypto";
import type { Context } from "../platform/context.ts";
import { AppError } from "../platform/errors.ts";
import { createLimiter } from "../platform/http/rate-limit.ts";
import { sameSecret } from "../platform/secrets.ts";

const unsignedLimiter = createLimiter("unsigned webhook", () => 60);

/** WooCommerce and MyFatoorah both sign with the base64 of an HMAC-SHA256. */
export function isSigned(message: Buffer | string, secret: string, signature: string): boolean {
  return (
    secret !== "" &&
    sameSecret(signature, createHmac("sha256", secret).update(message).digest("base64"))
  );
}

/** Only requests with a bad signature are rate-limited, so that a busy shop loses no order. */
export async function refuseUnsigned(ctx: Context, address: string): Promise<never> {
  await unsignedLimiter(ctx, address);
  throw new AppError(401, "bad_signature", "التوقيع مفقود أو لا يطابق السر.");
}
