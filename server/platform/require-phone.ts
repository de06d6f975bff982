import { type Region, readPhone, readUnknownMobile, UNKNOWN_RANGE } from "#shared/basics/phones";
import { AppError, invalidField } from "./errors.ts";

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

/** As `requirePhone`, but a mobile in a range that is not known passes once it is confirmed. */
export function requireGuestPhone(text: string, isConfirmed = false, region?: Region): string {
  const unknown = readUnknownMobile(text, region);
  if (!unknown) return requirePhone(text, region);
  if (isConfirmed) return unknown;
  const details = { fields: { phone: UNKNOWN_RANGE }, canConfirm: true };
  throw new AppError(422, "invalid_phone", UNKNOWN_RANGE, details);
}
