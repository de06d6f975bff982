import { type Region, readPhone } from "#shared/basics/phones";
import { invalidField } from "./errors.ts";

/** A typed phone as E.164, or 422 on the field `phone`. */
export function requirePhone(text: string, region?: Region): string {
  const phone = readPhone(text, region);
  if (phone) return phone.e164;
  throw invalidField(
    "phone",
    "invalid_phone",
    "رقم الجوال غير صحيح. اكتبه مثل 0551234567، أو مع مفتاح الدولة إن كان من خارج السعودية.",
  );
}
