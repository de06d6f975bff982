import { DEFAULT_REGION, isRegion, readPhone } from "#shared/basics/phones";
import type { Order } from "#shared/schema/billing";

/**
 * The mobiles that an order's phone can mean. There are two when it has no country code and fits
 * both the billing country and ours, as 050 123 4567 fits the Emirates and Saudi Arabia.
 */
export function buyerPhones({ phone, country }: Pick<Order, "phone" | "country">): string[] {
  const billed = readPhone(phone, isRegion(country) ? country : DEFAULT_REGION);
  if (!billed?.mobile) return [];
  const ours = readPhone(phone, DEFAULT_REGION);
  return ours?.mobile && ours.e164 !== billed.e164 ? [billed.e164, ours.e164] : [billed.e164];
}
