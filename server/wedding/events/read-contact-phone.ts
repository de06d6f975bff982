import { invalidField } from "#server/platform/errors";
import { readPhone, regionOfZone } from "#shared/basics/phones";

/** An edit's contact phone as E.164, to spread over the edit. A landline will do, and empty means none. */
export function readContactPhone(
  { contactPhone }: { contactPhone?: string | null },
  zone: string,
): { contactPhone?: string } {
  if (!contactPhone) return {};
  const phone = readPhone(contactPhone, regionOfZone(zone));
  if (phone) return { contactPhone: phone.e164 };
  throw invalidField(
    "contactPhone",
    "invalid_phone",
    "رقم التواصل غير صحيح. اكتبه كاملًا، ومع مفتاح الدولة إن كان من خارج بلد المناسبة.",
  );
}
