/** `held` is paid but not credited; `dismissed` is one that the admin decided not to credit. */
export const ORDER_STATUSES = ["held", "credited", "reversed", "dismissed"] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

export const ORDER_PROBLEMS = [
  "bad_phone",
  "unknown_product",
  "not_a_host",
  "partial_refund",
  "paid_again",
  "welcome_lost",
  "still_sending",
] as const;
export type OrderProblem = (typeof ORDER_PROBLEMS)[number];

export interface OrderLine {
  name: string;
  sku: string;
  productId: string;
  variationId: string;
  quantity: number;
}

/** `disputed` was paid at the gateway, but not as we had asked or for a hall that is gone. */
export const INVOICE_STATUSES = ["open", "paid", "lapsed", "disputed"] as const;
export type InvoiceStatus = (typeof INVOICE_STATUSES)[number];

export const GATEWAY_COUNTRIES = ["SAU", "KWT", "ARE", "QAT", "BHR", "OMN", "JOR", "EGY"] as const;
export type GatewayCountry = (typeof GATEWAY_COUNTRIES)[number];

export const CURRENCIES: Record<GatewayCountry, string> = {
  SAU: "SAR",
  KWT: "KWD",
  ARE: "AED",
  QAT: "QAR",
  BHR: "BHD",
  OMN: "OMR",
  JOR: "JOD",
  EGY: "EGP",
};

/** Days from the expiry of a subscription. */
export const SUBSCRIPTION_DAYS = { offerRenewal: -14, tellAdmin: -3, warnHall: 2, suspend: 5 };

export function formatMoney(amount: number, currency: string): string {
  const options = {
    style: "currency",
    currency,
    numberingSystem: "latn",
    trailingZeroDisplay: "stripIfInteger",
  } as const;
  return new Intl.NumberFormat("ar", options).format(amount);
}
