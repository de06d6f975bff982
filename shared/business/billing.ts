/**
 * `held` waits for the admin and `unpaid` for the buyer. `dismissed` will never be credited: the
 * admin decided so, or it holds no package.
 */
export const ORDER_STATUSES = ["held", "credited", "reversed", "dismissed", "unpaid"] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

export const ORDER_PROBLEMS = [
  "bad_phone",
  "unknown_product",
  "not_a_host",
  "partial_refund",
  "paid_again",
  "welcome_lost",
  "still_sending",
  "ambiguous_phone",
  "paid_before_connection",
  "cash_on_delivery",
  "unknown_status",
  "payment_doubted",
] as const;
export type OrderProblem = (typeof ORDER_PROBLEMS)[number];

/** What the shop last said of an order's payment. */
export const PAYMENT_STATES = [
  "paid",
  "pending",
  "on_hold",
  "failed",
  "cancelled",
  "refunded",
  "cash_on_delivery",
  "unknown_status",
] as const;
export type PaymentState = (typeof PAYMENT_STATES)[number];

export interface OrderLine {
  name: string;
  sku: string;
  productId: string;
  variationId: string;
  quantity: number;
}

/** `disputed` was paid at the gateway, but could not be credited without the admin. */
export const INVOICE_STATUSES = ["open", "paid", "lapsed", "disputed"] as const;
export type InvoiceStatus = (typeof INVOICE_STATUSES)[number];

export const INVOICE_PURPOSES = ["subscription", "package"] as const;
export type InvoicePurpose = (typeof INVOICE_PURPOSES)[number];

export const PAYMENT_MODES = ["live", "test", "off"] as const;
export type PaymentMode = (typeof PAYMENT_MODES)[number];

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

/** Dinars and Omani riyals have three decimal places. */
export function decimalsOf(currency: string): number {
  return ["KWD", "BHD", "OMR", "JOD"].includes(currency) ? 3 : 2;
}

export function formatMoney(amount: number, currency: string): string {
  const options = {
    style: "currency",
    currency,
    numberingSystem: "latn",
    trailingZeroDisplay: "stripIfInteger",
  } as const;
  return new Intl.NumberFormat("ar", options).format(amount);
}
